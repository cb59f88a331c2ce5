using System.Numerics.Tensors;

namespace NearOpt.Infrastructure;

/// <summary>
/// What is asked of a decomposed model. With <c>x</c> the design, <c>c</c> its own costs and <c>Q_b(x)</c> the least
/// cost of block <c>b</c>, the problem is
/// <code>
///   minimise    f(x) + CostWeight · cost
///   subject to  cost = held + c·x + Σ Q_b(x) ≤ Budget,  and x meets the rows of Model.
/// </code>
/// Under a <see cref="WorstCase"/> each group of blocks has such a sum, and the cost is the largest.
/// The master puts a variable <c>θ_b</c> in the place of each <c>Q_b</c>, and bounds it by the cuts so far:
/// <code>
///   θ_b ≥ Q_b(x̂) + g·(x − x̂)    an optimality cut, from the duals of block b at a design x̂
///     0 ≥ e(x̂) + g·(x − x̂)      a feasibility cut, from a dual ray with the excess e(x̂) > 0
/// </code>
/// The slope <c>g</c> sums, over the bounds that the design moves, each one's price times its rate of change. No cut
/// depends on <c>f</c> or the budget, so every problem gains from all before it.
/// </summary>
/// <param name="Model">
/// <see cref="Decomposition.DesignModel"/> with any further variables and rows, and with <c>f</c> for its costs. It is
/// relaxed. Within the loop, a design is followed by the values of those variables.
/// </param>
public sealed record MasterProblem(LinearModel Model)
{
    /// <summary>What a unit of total cost adds to the objective.</summary>
    public double CostWeight { get; init; }

    /// <summary>The most that a design may cost in all.</summary>
    public double Budget { get; init; } = double.PositiveInfinity;

    /// <summary>The variables that must be whole.</summary>
    public ImmutableArray<int> Integers { get; init; } = [];

    /// <summary>
    /// The part of the budget that is kept back to pay for rounding. With any, the budget counts by its price, and the
    /// result is lean rather than best.
    /// </summary>
    public double Reserve { get; init; }

    /// <summary>A cost this far beyond the budget is on it.</summary>
    public double CostNoise { get; init; }

    /// <summary>A design that costs more than this gives a deep cut long before its subproblems are solved.</summary>
    public double TooDear { get; init; } = double.PositiveInfinity;

    /// <summary>An objective above this is of no interest.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;

    /// <summary>The bounds have met when they are this near.</summary>
    public double AbsoluteGap { get; init; }

    /// <summary>Or when they are within this share of the lower one's distance from <see cref="Reference"/>.</summary>
    public double RelativeGap { get; init; }

    /// <summary>
    /// Or when they are as near as this much total cost is worth, by its weight and the budget's price.
    /// </summary>
    public double CostGap { get; init; }

    /// <summary>The objective from which a gain is measured.</summary>
    public double Reference { get; init; }

    /// <summary>
    /// Goes on to the master's vertex, whose zeros are zeros and which repeats when it is found again.
    /// </summary>
    public bool EndsAtVertex { get; init; }

    /// <summary>
    /// Short of a vertex: variables that cost less than the allowed gap go to their bounds, where that is as good.
    /// </summary>
    public bool RemovesRemnants { get; init; }

    /// <summary>Another problem would do as well, so the loop gives up where it creeps.</summary>
    public bool MayBeDropped { get; init; }

    /// <summary>False tries the master's own design at every step, as Kelley's method does.</summary>
    public bool IsStabilised { get; init; } = true;

    /// <summary>
    /// Feasible designs, each with a total cost that it achieves. They need not meet the further rows.
    /// </summary>
    public ImmutableArray<(double[] Design, double Cost)> Known { get; init; } = [];

    internal double AllowedGap(double bound, double budgetPrice) =>
        Math.Max(
            AbsoluteGap,
            Math.Max(RelativeGap * Math.Abs(Reference - bound), CostGap * (CostWeight + budgetPrice))
        );

    internal double ValueOf(double[] design, double cost) =>
        TensorPrimitives.Dot(Model.Costs.AsSpan(), design) + CostWeight * cost;

    /// <summary>Whether a design has the further variables too, and meets the bounds and rows.</summary>
    internal bool Allows(double[] design) =>
        design.Length == Model.VariableCount && Verifier.FaultOf(Model, design) is null;
}
