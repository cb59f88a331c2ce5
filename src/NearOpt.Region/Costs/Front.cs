namespace NearOpt;

/// <summary>One direction, solved at several budgets.</summary>
/// <param name="Weights">On each axis, in the user's units.</param>
/// <param name="Spacing">Of the budgets.</param>
/// <param name="Levels">The tightest budget first, and the full one last.</param>
public sealed record Front(ImmutableArray<double> Weights, LevelSpacing Spacing, ImmutableArray<FrontLevel> Levels);

/// <summary>The plan at one budget of a <see cref="Front"/>.</summary>
/// <param name="Objective">The model's own.</param>
/// <param name="Point">The value of each axis.</param>
public sealed record FrontLevel(double Objective, ImmutableArray<double> Point);

/// <summary>How the budgets of a <see cref="Front"/> are spread.</summary>
public enum LevelSpacing
{
    /// <summary>Evenly in cost.</summary>
    Cost,

    /// <summary>Evenly along the curve of cost against gain, each as a share of its whole.</summary>
    Arc,
}
