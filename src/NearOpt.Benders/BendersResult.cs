namespace NearOpt.Infrastructure;

/// <summary>How a <see cref="MasterProblem"/> ended, and its incumbent.</summary>
/// <param name="Termination">Its bound is on the problem's objective.</param>
public sealed record BendersResult(Termination Termination)
{
    /// <summary>The best feasible design; null if there is none.</summary>
    public double[]? Design { get; init; }

    /// <summary>Its total cost is at most this.</summary>
    public double Cost { get; init; } = double.PositiveInfinity;

    /// <summary>How the bound changes with that of each row of the problem; empty without a bound.</summary>
    public ImmutableArray<double> Duals { get; init; } = [];

    /// <summary>How much the bound falls for each unit that the budget rises; 0 without a bound.</summary>
    public double BudgetPrice { get; init; }
}
