namespace NearOpt.Infrastructure;

/// <summary>How a solve ended, and its solution if that verifies. It is optimal only with a solution.</summary>
/// <param name="Termination">Without a solution, its detail says what was wrong.</param>
public sealed record VerifiedResult(Termination Termination)
{
    /// <summary>Verified; empty if there is no solution.</summary>
    public ImmutableArray<double> Values { get; init; } = [];

    /// <summary>What the solver gave, for its duals, basis and counts. None of it is verified.</summary>
    public SolveResult Raw { get; init; } = new(Termination.Reason);
}
