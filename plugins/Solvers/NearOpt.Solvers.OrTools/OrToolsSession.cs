using System.Diagnostics;
using Google.OrTools.LinearSolver;

namespace NearOpt.Solvers.OrTools;

/// <summary>Runs the solves of one OR-Tools solver, and makes up for where its statuses and limits mislead.</summary>
internal sealed class OrToolsSession(Solver solver, string id, LinearModel model, double mipGap) : ISolverSession
{
    // A solver may give up somewhat before its limit.
    private const double NearlyAllTime = 0.8;

    private readonly LoadedModel loaded = new(solver, model);
    private readonly string? bigCoefficient = id == "CBC" ? BigCoefficient.Describe(model) : null;
    private Task running = Task.CompletedTask;

    private bool CountsCpuTime => id is "CLP" or "CBC";

    public void SetCosts(ReadOnlySpan<double> costs) => loaded.SetCosts(costs);

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        loaded.SetBounds(variables, lower, upper);

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        loaded.SetRowBounds(rows, lower, upper);

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper) =>
        loaded.AddRow(variables, coefficients, lower, upper);

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        running.Wait(cancellation);
        if (loaded.HasIntegers)
            loaded.SetOffset(request.Offset);
        if (loaded.HasIntegers && id != "CBC")
            loaded.SetStart(request.Start);

        // CLP and CBC cannot be interrupted, so every solve gets a thread that can be left behind.
        var solve = Task.Factory.StartNew(
            () => CrossCheck(RunInWallTime(request, cancellation), request),
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        running = solve.ContinueWith(_ => { }, TaskScheduler.Default);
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

    private SolveResult RunInWallTime(SolveRequest request, CancellationToken cancellation)
    {
        if (!CountsCpuTime || request.TimeLimit is not { } limit)
            return Run(request);
        var results = CpuTimeLimit.Spend(limit, canContinue: id == "CLP", Attempt, TimeProvider.System);
        return results[^1].Status == SolveStatus.LimitReached ? results.MinBy(loaded.CostOf)! : results[^1];

        SolveResult Attempt(TimeSpan allowance)
        {
            cancellation.ThrowIfCancellationRequested();
            var result = Run(request with { TimeLimit = allowance });
            request = request with { FromScratch = false };
            return result;
        }
    }

    private SolveResult Run(SolveRequest request)
    {
        // OR-Tools takes a limit of 0 for none.
        solver.SetTimeLimit(request.TimeLimit is { } limit ? Math.Max(1, (long)limit.TotalMilliseconds) : 0);
        using var parameters = solver.IsMip()
            ? SolveParameters.ForMip(request, mipGap)
            : SolveParameters.ForLp(request, id);
        var wallStart = Stopwatch.GetTimestamp();
        var cpuStart = Environment.CpuUsage.UserTime;
        var status = solver.Solve(parameters);

        var nearLimit = NearlyAllTime * request.TimeLimit;
        var outOfCpuTime = CountsCpuTime && Environment.CpuUsage.UserTime - cpuStart >= nearLimit;
        var outOfTime = outOfCpuTime || Stopwatch.GetElapsedTime(wallStart) >= nearLimit;
        return status switch
        {
            Solver.ResultStatus.OPTIMAL when !solver.IsMip() => loaded.ReadOptimumWithDuals(),
            Solver.ResultStatus.OPTIMAL => loaded.ReadPoint(SolveStatus.Optimal),

            // CLP says so of whatever point it holds when time runs out.
            Solver.ResultStatus.FEASIBLE when id == "CLP" => new(SolveStatus.LimitReached),
            Solver.ResultStatus.FEASIBLE => loaded.ReadPoint(SolveStatus.LimitReached),

            // GLOP stops early if it expects its next step to overrun the limit.
            Solver.ResultStatus.NOT_SOLVED when request.TimeLimit is not null => new(SolveStatus.LimitReached),

            // CBC calls a model infeasible when time runs out in its preprocessing.
            _ when outOfTime => new(SolveStatus.LimitReached),

            // OR-Tools reports "infeasible or unbounded" as either, depending on the solver.
            Solver.ResultStatus.INFEASIBLE or Solver.ResultStatus.UNBOUNDED => new(SolveStatus.InfeasibleOrUnbounded),
            _ => new(SolveStatus.Failed) { Message = $"OR-Tools ended with the status {status}" },
        };
    }

    /// <summary>
    /// A model with a solution, whose relaxation has an optimum, is neither infeasible nor unbounded.
    /// </summary>
    private SolveResult CrossCheck(SolveResult result, SolveRequest request)
    {
        if (bigCoefficient is null || result.Status != SolveStatus.InfeasibleOrUnbounded)
            return result;
        if (!HasRelaxedOptimum(request) || !HasSolution(request))
            return result;
        return new(SolveStatus.Failed)
        {
            Message =
                $"CBC wrongly took the model for infeasible, probably because of {bigCoefficient}. "
                + "Make it as small as the model allows",
        };
    }

    private bool HasRelaxedOptimum(SolveRequest request)
    {
        loaded.SetRelaxed(true);
        var status = Run(request with { FromScratch = true }).Status;
        loaded.SetRelaxed(false);
        return status == SolveStatus.Optimal;
    }

    private bool HasSolution(SolveRequest request)
    {
        var costs = loaded.Costs.ToArray();
        loaded.SetCosts(new double[costs.Length]);
        var result = Run(request with { FromScratch = true });
        loaded.SetCosts(costs);
        return !result.Values.IsEmpty;
    }
}
