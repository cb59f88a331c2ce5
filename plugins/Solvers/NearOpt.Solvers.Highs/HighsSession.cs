using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

internal sealed class HighsSession : ISolverSession
{
    private const int RowWise = 2,
        Minimize = 1,
        FeasibleSolution = 2;

    private readonly HighsHandle highs = Native.Create();
    private readonly HighsSettings settings;
    private readonly Interrupter interrupter;
    private readonly bool hasIntegers;
    private readonly int columns;
    private int rows;
    private int[] statuses = [];

    public HighsSession(LinearModel model, IReadOnlyDictionary<string, string> options)
    {
        (columns, rows, hasIntegers) = (model.VariableCount, model.RowCount, model.HasIntegers);
        settings = new(highs, options);
        Check(
            Native.PassModel(
                highs,
                columns,
                rows,
                model.Rows.Values.Length,
                RowWise,
                Minimize,
                0,
                model.Costs.AsSpan(),
                model.Lower.AsSpan(),
                model.Upper.AsSpan(),
                model.RowLower.AsSpan(),
                model.RowUpper.AsSpan(),
                model.Rows.Starts.AsSpan(),
                model.Rows.Columns.AsSpan(),
                model.Rows.Values.AsSpan(),
                hasIntegers ? [.. model.IsInteger.Select(whole => whole ? 1 : 0)] : default(ReadOnlySpan<int>)
            ),
            "the model"
        );
        interrupter = new(highs);
    }

    public void SetCosts(ReadOnlySpan<double> costs)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(costs.Length, columns);
        Check(Native.SetCosts(highs, 0, columns - 1, costs), "the costs");
    }

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(
            Native.SetBounds(highs, variables.Length, variables, lower[..variables.Length], upper[..variables.Length]),
            "the bounds"
        );

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(
            Native.SetRowBounds(highs, rows.Length, rows, lower[..rows.Length], upper[..rows.Length]),
            "the row bounds"
        );

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        Check(
            Native.AddRow(highs, lower, upper, variables.Length, variables, coefficients[..variables.Length]),
            "a row"
        );
        rows++;
    }

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        var result = SolveOnce(request, cancellation);
        if (
            !request.WantRay
            || hasIntegers
            || !result.Ray.IsEmpty
            || result.Status is not (SolveStatus.Infeasible or SolveStatus.Unbounded)
        )
            return result;

        // Only dual simplex leaves a proof of infeasibility behind, and only primal simplex one of unboundedness.
        var algorithm = result.Status == SolveStatus.Infeasible ? LpAlgorithm.DualSimplex : LpAlgorithm.PrimalSimplex;
        var again = SolveOnce(
            request with
            {
                Algorithm = algorithm,
                Careful = true,
                FromScratch = true,
                Basis = null,
            },
            cancellation
        );
        return again with
        {
            Iterations = result.Iterations + again.Iterations,
            BarrierIterations = result.BarrierIterations,
        };
    }

    public void Dispose() => highs.Dispose();

    private SolveResult SolveOnce(SolveRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        settings.Apply(request, hasIntegers);

        // A MILP would otherwise take its last solution for a start, and spend time on repairing it.
        if (request.FromScratch || hasIntegers)
            Check(Native.ClearSolver(highs), "to start afresh");
        if (hasIntegers && request.Start.Length == columns)
            _ = Native.SetSolution(highs, request.Start.AsSpan(), 0, 0, 0);
        if (!hasIntegers && request.Basis is { } basis)
            SetBasis(basis);
        interrupter.Run(request.TimeLimit, cancellation);
        return ReadResult(request.WantRay && !hasIntegers);
    }

    private SolveResult ReadResult(bool wantRay)
    {
        var native = Native.GetModelStatus(highs);
        var status = native switch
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
        var result = new SolveResult(status)
        {
            Iterations = Count("simplex_iteration_count") + Count("crossover_iteration_count"),
            BarrierIterations = Count("ipm_iteration_count"),
            Bound =
                hasIntegers
                && status != SolveStatus.Failed
                && Native.GetInfo(highs, "mip_dual_bound", out double bound) == 0
                && double.IsFinite(bound)
                    ? bound
                    : null,
            Message = status == SolveStatus.Failed ? $"HiGHS ended with the status {native}" : "",
        };
        return status switch
        {
            SolveStatus.Optimal when !hasIntegers => WithDualsAndBasis(result),
            SolveStatus.Optimal or SolveStatus.Failed => result with { Values = HeldPoint() },
            SolveStatus.LimitReached when Count("primal_solution_status") == FeasibleSolution => result with
            {
                Values = HeldPoint(),
            },
            SolveStatus.Infeasible or SolveStatus.Unbounded when wantRay => result with { Ray = Ray(status) },
            _ => result,
        };
    }

    private SolveResult WithDualsAndBasis(SolveResult result)
    {
        var (values, reduced, duals) = (new double[columns], new double[columns], new double[rows]);
        _ = Native.GetSolution(highs, values, reduced, default, duals);
        return result with
        {
            Values = Freeze(values),
            ReducedCosts = Freeze(reduced),
            RowDuals = Freeze(duals),
            Basis = Count("basis_validity") == 1 ? GetBasis() : null,
        };
    }

    private ImmutableArray<double> HeldPoint()
    {
        var values = new double[columns];
        Array.Fill(values, double.NaN);
        _ = Native.GetSolution(highs, values, default, default, default);
        return values.All(double.IsFinite) ? Freeze(values) : [];
    }

    private ImmutableArray<double> Ray(SolveStatus status)
    {
        var ray = new double[status == SolveStatus.Infeasible ? rows : columns];
        var outcome =
            status == SolveStatus.Infeasible
                ? Native.GetDualRay(highs, out var found, ray)
                : Native.GetPrimalRay(highs, out found, ray);
        return (outcome != Native.Error && found != 0) || EmptyMatrixRay.TryFill(highs, status, ray) ? Freeze(ray) : [];
    }

    // BasisStatus has HiGHS's own numbering, but for its fifth value, "not basic, side unknown".
    private Basis GetBasis()
    {
        var all = Statuses();
        _ = Native.GetBasis(highs, all[..columns], all[columns..]);
        return new(Convert(all[..columns]), Convert(all[columns..]));

        static ImmutableArray<BasisStatus> Convert(Span<int> codes)
        {
            var result = new BasisStatus[codes.Length];
            for (var i = 0; i < codes.Length; i++)
                result[i] = codes[i] > (int)BasisStatus.Free ? BasisStatus.AtLower : (BasisStatus)codes[i];
            return Freeze(result);
        }
    }

    private void SetBasis(Basis basis)
    {
        var all = Statuses();
        for (var j = 0; j < columns; j++)
            all[j] = (int)basis.Variables[j];
        for (var i = 0; i < rows; i++)
            all[columns + i] = (int)basis.Rows[i];
        Check(Native.SetBasis(highs, all[..columns], all[columns..]), "the basis");
    }

    private Span<int> Statuses() =>
        (statuses.Length < columns + rows ? statuses = new int[columns + rows] : statuses).AsSpan(0, columns + rows);

    private int Count(string name) => Native.GetInfo(highs, name, out int value) == 0 ? Math.Max(0, value) : 0;

    private static ImmutableArray<T> Freeze<T>(T[] array) => ImmutableCollectionsMarshal.AsImmutableArray(array);

    private static void Check(int status, string what)
    {
        if (status == Native.Error)
            throw new InvalidOperationException(
                $"HiGHS refused {what}; a coefficient of 1e20 or more is the usual cause."
            );
    }
}
