using System.Diagnostics;
using Google.OrTools.LinearSolver;
using Column = Google.OrTools.LinearSolver.Variable;
using Row = Google.OrTools.LinearSolver.Constraint;

namespace NearOpt.Solvers.OrTools;

internal sealed class OrToolsSession : ISolverSession
{
    // SCIP's infinity, the smallest that any of these solvers uses.
    private const double InfiniteBound = 1e20;

    // A solver may give up somewhat before its limit.
    private const double NearlyAllTime = 0.8;

    private readonly Solver solver;
    private readonly Column[] columns;
    private readonly List<Row> rows = [];
    private readonly double[] costs;
    private readonly double mipGap;
    private readonly string id;
    private readonly bool hasIntegers;
    private Task running = Task.CompletedTask;

    public OrToolsSession(Solver solver, string id, LinearModel model, double mipGap)
    {
        this.solver = solver;
        this.id = id;
        this.mipGap = mipGap;
        hasIntegers = model.HasIntegers;
        columns =
        [
            .. Enumerable
                .Range(0, model.VariableCount)
                .Select(j => solver.MakeVar(model.Lower[j], model.Upper[j], model.IsInteger[j], "")),
        ];
        costs = new double[columns.Length];
        for (var i = 0; i < model.RowCount; i++)
            AddRow(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i), model.RowLower[i], model.RowUpper[i]);
        SetCosts(model.Costs.AsSpan());

        // CLP gives up on a matrix without entries. This row binds nothing, and is not one of the model's.
        if (model.Rows.Values.IsEmpty && columns.Length > 0)
            solver.MakeConstraint(double.NegativeInfinity, double.PositiveInfinity, "").SetCoefficient(columns[0], 1);
    }

    public void SetCosts(ReadOnlySpan<double> costs)
    {
        var objective = solver.Objective();
        for (var j = 0; j < columns.Length; j++)
        {
            if (costs[j] == this.costs[j])
                continue;
            this.costs[j] = costs[j];
            objective.SetCoefficient(columns[j], costs[j]);
        }
    }

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (var k = 0; k < variables.Length; k++)
            columns[variables[k]].SetBounds(lower[k], upper[k]);
    }

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (var k = 0; k < rows.Length; k++)
            this.rows[rows[k]].SetBounds(lower[k], upper[k]);
    }

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        var row = solver.MakeConstraint(lower, upper, "");
        for (var k = 0; k < variables.Length; k++)
            row.SetCoefficient(columns[variables[k]], coefficients[k]);
        rows.Add(row);
    }

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        running.Wait(cancellation);

        // OR-Tools takes a limit of 0 for none.
        solver.SetTimeLimit(request.TimeLimit is { } limit ? Math.Max(1, (long)limit.TotalMilliseconds) : 0);
        if (hasIntegers && id != "CBC")
            solver.SetHint(request.Start.IsEmpty ? [] : new MPVariableVector(columns), [.. request.Start]);

        // CLP and CBC cannot be interrupted, so every solve gets a thread that can be left behind.
        var solve = Task.Factory.StartNew(
            () => Run(request),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        running = solve;
        using (cancellation.Register(() => solver.InterruptSolve()))
            Task.WaitAny([solve], cancellation);
        cancellation.ThrowIfCancellationRequested();
        return solve.GetAwaiter().GetResult();
    }

    public void Dispose() =>
        running.ContinueWith(
            _ => solver.Dispose(),
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default
        );

    private SolveResult Run(SolveRequest request)
    {
        var start = Stopwatch.GetTimestamp();
        using var parameters = solver.IsMip()
            ? SolveParameters.ForMip(request, mipGap)
            : SolveParameters.ForLp(request, id);
        var native = solver.Solve(parameters);
        var outOfTime = Stopwatch.GetElapsedTime(start) >= NearlyAllTime * request.TimeLimit;
        return native switch
        {
            Solver.ResultStatus.OPTIMAL when !solver.IsMip() => Point(SolveStatus.Optimal) with
            {
                RowDuals = [.. rows.Select(row => row.DualValue())],
                ReducedCosts = [.. columns.Select(column => column.ReducedCost())],
            },
            Solver.ResultStatus.OPTIMAL => Point(SolveStatus.Optimal),

            // CLP says so of whatever point it holds when time runs out.
            Solver.ResultStatus.FEASIBLE when id == "CLP" => new(SolveStatus.LimitReached),
            Solver.ResultStatus.FEASIBLE => Point(SolveStatus.LimitReached),

            // GLOP stops early if it expects its next step to overrun the limit.
            Solver.ResultStatus.NOT_SOLVED when request.TimeLimit is not null => new(SolveStatus.LimitReached),

            // CBC calls a model infeasible when time runs out in its preprocessing.
            _ when outOfTime => new(SolveStatus.LimitReached),

            // OR-Tools reports "infeasible or unbounded" as either, depending on the solver.
            Solver.ResultStatus.INFEASIBLE or Solver.ResultStatus.UNBOUNDED => new(SolveStatus.InfeasibleOrUnbounded),
            _ => new(SolveStatus.Failed) { Message = $"OR-Tools ended with the status {native}" },
        };
    }

    private SolveResult Point(SolveStatus status) =>
        new(status)
        {
            Values = [.. columns.Select(column => column.SolutionValue())],
            Bound = hasIntegers ? DualBound() : null,
        };

    private double? DualBound()
    {
        var bound = solver.Objective().BestBound();
        return Math.Abs(bound) < InfiniteBound ? bound : null;
    }
}
