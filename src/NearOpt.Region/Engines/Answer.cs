namespace NearOpt.Region;

/// <summary>How a query ended, and the best verified solution that it has, in unscaled units.</summary>
/// <param name="Termination">Its bound is on the query's goal, or for the optimum on the model's objective.</param>
internal sealed record Answer(Termination Termination)
{
    /// <summary>How a trim ends whose ceilings are too low.</summary>
    public static Termination NothingBelow { get; } =
        new(SolveStatus.Infeasible) { Detail = "no plan has so little of every axis" };

    /// <summary>Verified; empty if there is no solution.</summary>
    public ImmutableArray<double> Values { get; init; } = [];

    public ImmutableArray<double> Point { get; init; } = [];

    /// <summary>The value of each variable of the query's <see cref="Formulation"/>; empty if it had none.</summary>
    public ImmutableArray<double> Own { get; init; } = [];

    /// <summary>Those of that formulation's rows; empty if there are none.</summary>
    public ImmutableArray<double> Duals { get; init; } = [];

    /// <summary>The budget's dual price times the room under it, in the goal's units; 0 if it is not known.</summary>
    public double BudgetWorth { get; init; }

    /// <summary>
    /// The solver's final basis, which begins with the variables and rows of the region; null if none.
    /// </summary>
    public Basis? Basis { get; init; }

    /// <summary>It answers a rough query, and needs no trim.</summary>
    public bool IsLean { get; init; }

    /// <summary>Why it is only the anchor, in place of a rough search's plan.</summary>
    public string? WhyDropped { get; init; }

    /// <inheritdoc cref="Optimum.Iterations"/>
    public long? Iterations { get; init; }

    /// <inheritdoc cref="SearchDetails.Trim"/>
    public Termination? Trim { get; init; }

    public bool HasSolution => !Values.IsEmpty;

    /// <summary>The goal is nowhere in the region below this.</summary>
    public double Bound => Termination.Bound ?? double.NegativeInfinity;

    public static Answer Solved(RegionShape shape, ImmutableArray<double> verified) =>
        new(Termination.Optimal) { Values = verified, Point = shape.Axes.PointOf(verified.AsSpan()).Freeze() };

    /// <summary>From a solve of a model that begins with the region's variables.</summary>
    public static Answer Of(RegionShape shape, VerifiedResult result) =>
        result.Values.IsEmpty
            ? new(result.Termination with { Bound = null })
            : Solved(shape, result.Values[..shape.Model.VariableCount]) with
            {
                Termination = result.Termination with { Bound = null },
                Basis = result.Raw.Basis,
            };

    /// <summary>Verifies values as they are.</summary>
    public static Answer Check(RegionShape shape, ReadOnlySpan<double> values) =>
        shape.FaultOf(values) is { } fault ? new(Termination.Failure(fault)) : Solved(shape, [.. values]);

    /// <summary>
    /// Verifies values without their noise, or else with it, since tidying can upset a large coefficient's row. Last,
    /// it zeroes all that are tiny: what a plant of no size does can be noise in scaled units, yet fail in the model's.
    /// </summary>
    public static Answer CheckTidied(RegionShape shape, ReadOnlySpan<double> values)
    {
        if (Check(shape, shape.Tidy(values)) is { HasSolution: true } tidy)
            return tidy;
        var plain = Check(shape, values);
        if (plain.HasSolution)
            return plain;
        double[] zeroed = [.. values.ToArray().Select(value => Math.Abs(value) < Tolerances.MostNoise ? 0 : value)];
        return Check(shape, zeroed) is { HasSolution: true } cleared ? cleared : plain;
    }

    /// <summary>With the values of a formulation's own variables. It has failed if it then breaks a row.</summary>
    public Answer Within(Formulation formulation, SearchSetup setup, IEnumerable<double> own)
    {
        double[] values = [.. Point, setup.SpentBy(Values), .. own];
        return Verifier.FaultOf(formulation.Model, values) is { } fault
            ? new(Termination.Failure($"its solution misses the query: {fault}"))
            : this with
            {
                Own = Verifier.Tidy(formulation.Model, values).Freeze(),
            };
    }

    public Answer WithBound(double? bound) => this with { Termination = Termination with { Bound = bound } };

    /// <summary>This ending, with an earlier attempt's solution and bound where those are better.</summary>
    public Answer KeepingBest(Answer? earlier, Func<Answer, double> valueOf)
    {
        if (Termination.IsOptimal || earlier is not { HasSolution: true })
            return this;
        var best = HasSolution && valueOf(this) <= valueOf(earlier) ? this : earlier;

        // A solution disproves a claim that there is none.
        var reason = Termination.Reason == SolveStatus.LimitReached ? Termination.Reason : SolveStatus.Failed;
        var bound = Termination.Bound ?? earlier.Termination.Bound;
        return best with { Termination = Termination with { Reason = reason, Bound = bound }, BudgetWorth = 0 };
    }
}
