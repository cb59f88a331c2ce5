using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>Turns what HiGHS holds after a run into a <see cref="SolveResult"/>.</summary>
internal sealed class ResultReader(HighsHandle highs, BasisTransfer bases, int columns, bool hasIntegers)
{
    private const int NoSolution = 0;
    private const int FeasibleSolution = 2;
    private const int ValidBasis = 1;

    public SolveResult Read(int rows, bool wantRay)
    {
        var native = Native.GetModelStatus(highs);
        var status = Translate(native);
        var result = new SolveResult(status)
        {
            Limit = LimitOf(native),
            Iterations = Info("simplex_iteration_count") + Info("crossover_iteration_count"),
            BarrierIterations = Info("ipm_iteration_count"),
            Bound = hasIntegers && status != SolveStatus.Failed ? DualBound() : null,
            Message = status == SolveStatus.Failed ? $"HiGHS ended with the status {native}" : "",
        };
        return status switch
        {
            SolveStatus.Optimal when !hasIntegers => WithDualsAndBasis(result, rows),
            SolveStatus.Optimal => WithPoint(result),
            SolveStatus.Failed when Info("primal_solution_status") != NoSolution => WithPoint(result),
            SolveStatus.Failed when hasIntegers && native == ModelStatus.SolveError => WithDisownedPoint(result),
            SolveStatus.LimitReached when Info("primal_solution_status") == FeasibleSolution => WithPoint(result),
            SolveStatus.Infeasible or SolveStatus.Unbounded when wantRay => WithRay(result, rows),
            _ => result,
        };
    }

    private static SolveStatus Translate(ModelStatus status) =>
        status switch
        {
            ModelStatus.Optimal or ModelStatus.Empty => SolveStatus.Optimal,
            ModelStatus.Infeasible => SolveStatus.Infeasible,
            ModelStatus.Unbounded => SolveStatus.Unbounded,
            ModelStatus.UnboundedOrInfeasible => SolveStatus.InfeasibleOrUnbounded,
            ModelStatus.TimeLimit
            or ModelStatus.IterationLimit
            or ModelStatus.SolutionLimit
            or ModelStatus.Interrupt
            or ModelStatus.ObjectiveBound
            or ModelStatus.ObjectiveTarget => SolveStatus.LimitReached,
            _ => SolveStatus.Failed,
        };

    // Only the timer interrupts a solve that returns, and HiGHS calls its node limit a limit on solutions.
    private static SolveLimit LimitOf(ModelStatus status) =>
        status switch
        {
            ModelStatus.TimeLimit or ModelStatus.Interrupt => SolveLimit.Time,
            ModelStatus.IterationLimit => SolveLimit.Work,
            ModelStatus.SolutionLimit => SolveLimit.Nodes,
            ModelStatus.ObjectiveBound => SolveLimit.Cutoff,
            _ => SolveLimit.None,
        };

    private SolveResult WithDualsAndBasis(SolveResult result, int rows)
    {
        var values = new double[columns];
        var reducedCosts = new double[columns];
        var duals = new double[rows];
        _ = Native.GetSolution(highs, values, reducedCosts, activities: default, duals);
        return result with
        {
            Values = Freeze(values),
            ReducedCosts = Freeze(reducedCosts),
            RowDuals = Freeze(duals),
            Basis = Info("basis_validity") == ValidBasis ? bases.Get(rows) : null,
        };
    }

    private SolveResult WithPoint(SolveResult result)
    {
        var values = new double[columns];
        _ = Native.GetSolution(highs, values, default, default, default);
        return values.All(double.IsFinite) ? result with { Values = Freeze(values) } : result;
    }

    // HiGHS disowns a MILP's optimum that just misses its tolerances. The host can often mend such a point.
    private SolveResult WithDisownedPoint(SolveResult result) =>
        WithPoint(result) is var held && held.Values.Any(value => value != 0) ? held : result;

    private SolveResult WithRay(SolveResult result, int rows)
    {
        var isInfeasible = result.Status == SolveStatus.Infeasible;
        var ray = new double[isInfeasible ? rows : columns];
        var outcome = isInfeasible
            ? Native.GetDualRay(highs, out var found, ray)
            : Native.GetPrimalRay(highs, out found, ray);
        var hasRay = (outcome != Native.Error && found != 0) || EmptyMatrixRay.TryFill(highs, result.Status, ray);
        return hasRay ? result with { Ray = Freeze(ray) } : result;
    }

    private double? DualBound() =>
        Native.GetInfo(highs, "mip_dual_bound", out double bound) == Native.Ok && double.IsFinite(bound) ? bound : null;

    /// <summary>0 for a figure that HiGHS does not have.</summary>
    private int Info(string name) => Native.GetInfo(highs, name, out int value) == Native.Ok ? Math.Max(0, value) : 0;

    private static ImmutableArray<double> Freeze(double[] array) => ImmutableCollectionsMarshal.AsImmutableArray(array);
}
