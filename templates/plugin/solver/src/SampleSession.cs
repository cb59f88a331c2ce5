using NearOpt;
using Engine = Google.OrTools.LinearSolver.Solver;

namespace Sample;

internal sealed class SampleSession : ISolverSession
{
    private readonly Engine engine = Engine.CreateSolver("GLOP");

    public SampleSession(LinearModel model)
    {
        for (var j = 0; j < model.VariableCount; j++)
            engine.MakeNumVar(model.Lower[j], model.Upper[j], "");
        for (var i = 0; i < model.RowCount; i++)
            AddRow(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i), model.RowLower[i], model.RowUpper[i]);
        SetCosts(model.Costs.AsSpan());
    }

    public void SetCosts(ReadOnlySpan<double> costs)
    {
        for (var j = 0; j < costs.Length; j++)
            engine.Objective().SetCoefficient(engine.Variable(j), costs[j]);
    }

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (var k = 0; k < variables.Length; k++)
            engine.Variable(variables[k]).SetBounds(lower[k], upper[k]);
    }

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (var k = 0; k < rows.Length; k++)
            engine.Constraint(rows[k]).SetBounds(lower[k], upper[k]);
    }

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        var row = engine.MakeConstraint(lower, upper);
        for (var k = 0; k < variables.Length; k++)
            row.SetCoefficient(engine.Variable(variables[k]), coefficients[k]);
    }

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        // OR-Tools takes a limit of 0 for none.
        engine.SetTimeLimit(request.TimeLimit is { } limit ? Math.Max(1, (long)limit.TotalMilliseconds) : 0);
        using var interrupt = cancellation.Register(() => engine.InterruptSolve());
        cancellation.ThrowIfCancellationRequested();
        var status = engine.Solve();
        cancellation.ThrowIfCancellationRequested();
        return status switch
        {
            Engine.ResultStatus.OPTIMAL => new(SolveStatus.Optimal)
            {
                Values = [.. engine.variables().Select(variable => variable.SolutionValue())],
            },
            Engine.ResultStatus.INFEASIBLE or Engine.ResultStatus.UNBOUNDED => new(SolveStatus.InfeasibleOrUnbounded),
            Engine.ResultStatus.FEASIBLE or Engine.ResultStatus.NOT_SOLVED when request.TimeLimit is not null => new(
                SolveStatus.LimitReached
            ),
            _ => new(SolveStatus.Failed) { Message = $"GLOP ended with the status {status}" },
        };
    }

    public void Dispose() => engine.Dispose();
}
