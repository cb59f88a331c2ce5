namespace NearOpt.Infrastructure;

/// <summary>What shapes the region and how it is searched, with all names resolved to positions.</summary>
public sealed record RegionSettings
{
    public double Gap { get; init; } = 0.1;

    /// <summary>Takes the place of <see cref="Gap"/>.</summary>
    public double? AbsoluteGap { get; init; }

    public ImmutableArray<int> Fixed { get; init; } = [];

    public ImmutableArray<Limit> Limits { get; init; } = [];

    public bool ScaleByRange { get; init; }

    public ResolveMode Resolve { get; init; }

    public double Tolerance { get; init; }

    public int Workers { get; init; } = 1;

    /// <summary>For each solve of the model, and for each search.</summary>
    public TimeSpan? TimeLimit { get; init; }

    public double BudgetFor(LinearModel model, double optimum) =>
        optimum + Objective.Sign(model) * (AbsoluteGap ?? Gap * Math.Abs(optimum));
}
