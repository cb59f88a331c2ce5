namespace NearOpt.Solvers.Highs;

/// <summary>One HiGHS instance that holds a model.</summary>
internal sealed class HighsSession : ISolverSession
{
    private const int RowWise = 2;
    private const int Minimize = 1;

    // HiGHS's own integrality tolerance: a bound this near a whole number admits it.
    private const double WholeSlack = 1e-6;

    private readonly HighsHandle highs = Native.Create();
    private readonly HighsSettings settings;
    private readonly Interrupter interrupter;
    private readonly BasisTransfer bases;
    private readonly ResultReader results;
    private readonly bool hasIntegers;
    private readonly int columns;
    private int rows;

    // The latest solve's, while it fits the model.
    private Basis? reached;

    public HighsSession(LinearModel model, IReadOnlyDictionary<string, string> options)
    {
        columns = model.VariableCount;
        rows = model.RowCount;
        hasIntegers = model.HasIntegers;
        settings = new(highs, options);
        interrupter = new(highs, settings.LogsToConsole);
        Pass(model);
        bases = new(highs, columns);
        results = new(highs, bases, columns, hasIntegers);
    }

    public void SetCosts(ReadOnlySpan<double> costs)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(costs.Length, columns);
        Native.Check(Native.SetCosts(highs, 0, columns - 1, costs), "the costs");
    }

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        var count = variables.Length;
        Native.Check(Native.SetBounds(highs, count, variables, lower[..count], upper[..count]), "the bounds");
    }

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        var count = rows.Length;
        Native.Check(Native.SetRowBounds(highs, count, rows, lower[..count], upper[..count]), "the row bounds");
    }

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        var count = variables.Length;
        settings.Admit(coefficients[..count]);
        Native.Check(Native.AddRow(highs, lower, upper, count, variables, coefficients[..count]), "a row");
        rows++;
        reached = null;
    }

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        var result = SolveOnce(WithoutDualWeights(request), cancellation);
        var lacksRay = result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded && result.Ray.IsEmpty;
        if (!request.WantRay || hasIntegers || !lacksRay)
            return result;
        var again = SolveOnce(ForRay(request, result.Status), cancellation);
        return again with
        {
            Iterations = result.Iterations + again.Iterations,
            BarrierIterations = result.BarrierIterations,
        };
    }

    public void Dispose() => highs.Dispose();

    // Only dual simplex leaves a proof of infeasibility behind, and only primal simplex one of unboundedness.
    private static SolveRequest ForRay(SolveRequest request, SolveStatus status) =>
        request with
        {
            Algorithm = status == SolveStatus.Infeasible ? LpAlgorithm.DualSimplex : LpAlgorithm.PrimalSimplex,
            Careful = true,
            FromScratch = true,
            Basis = null,
        };

    // With a fractional bound on an integer, HiGHS's presolve can cut off the optimum.
    private static ReadOnlySpan<double> Whole(
        LinearModel model,
        ImmutableArray<double> bounds,
        Func<double, double> round
    ) =>
        model.HasIntegers
            ? bounds.Select((bound, j) => model.IsInteger[j] ? round(bound) : bound).ToArray()
            : bounds.AsSpan();

    // The primal simplex keeps any steepest-edge weights of the dual up to date, at one more solve in each pivot.
    // Handing HiGHS its own basis drops them.
    private SolveRequest WithoutDualWeights(SolveRequest request) =>
        request is { Algorithm: LpAlgorithm.PrimalSimplex, FromScratch: false, Basis: null }
            ? request with
            {
                Basis = reached,
            }
            : request;

    private void Pass(LinearModel model)
    {
        int[]? integrality = hasIntegers ? [.. model.IsInteger.Select(whole => whole ? 1 : 0)] : null;
        settings.Admit(model.Rows.Values.AsSpan());
        var status = Native.PassModel(
            highs,
            columns,
            rows,
            model.Rows.Values.Length,
            RowWise,
            Minimize,
            offset: 0,
            model.Costs.AsSpan(),
            Whole(model, model.Lower, bound => Math.Ceiling(bound - WholeSlack)),
            Whole(model, model.Upper, bound => Math.Floor(bound + WholeSlack)),
            model.RowLower.AsSpan(),
            model.RowUpper.AsSpan(),
            model.Rows.Starts.AsSpan(),
            model.Rows.Columns.AsSpan(),
            model.Rows.Values.AsSpan(),
            integrality
        );
        Native.Check(status, "the model");
    }

    private SolveResult SolveOnce(SolveRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        settings.Apply(request, hasIntegers);

        // A MILP would otherwise take its last solution for a start, and spend time on repairing it.
        if (request.FromScratch || hasIntegers)
            Native.Check(Native.ClearSolver(highs), "to start afresh");
        if (hasIntegers)
            Native.Check(Native.SetOffset(highs, request.Offset * settings.CostScale), "the offset");
        if (hasIntegers && request.Start.Length == columns)
            _ = Native.SetSolution(highs, request.Start.AsSpan(), 0, 0, 0);
        if (!hasIntegers && request.Basis is { } basis)
            bases.Set(basis, rows);
        reached = null;
        interrupter.Run(request.TimeLimit, cancellation);
        var result = results.Read(rows, request.WantRay && !hasIntegers);
        reached = result.Basis;
        return result with { Bound = result.Bound / settings.CostScale - request.Offset };
    }
}
