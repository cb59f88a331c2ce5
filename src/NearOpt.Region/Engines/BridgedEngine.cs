namespace NearOpt.Region;

/// <summary>
/// Lets an engine that works on the bridged region answer for the region as written. Helper variables end here, and
/// each solution is verified again without them.
/// </summary>
/// <param name="engine">Made with <paramref name="bridged"/>.</param>
/// <param name="written">Of a model that is more than linear.</param>
/// <param name="bridged">From <see cref="SetupFor"/>.</param>
internal sealed class BridgedEngine(ISearchEngine engine, SearchSetup written, SearchSetup bridged) : ISearchEngine
{
    private readonly BridgedModel model = written.Bridged!.Model;

    /// <summary>What one worker's engines are made with. It has that worker's own tangents.</summary>
    public static SearchSetup SetupFor(SearchSetup written)
    {
        var region = written.Bridged!;
        var anchor = written.Anchor with { Values = region.Model.Lift(written.Anchor.Values) };
        return new(region.Shape, region.Model.Over(written.Solver), anchor, Basis: null, written.WholeSolveWork);
    }

    public Answer? Search(Goal goal, Deadline deadline, CancellationToken cancellation) =>
        Restore(engine.Search(goal, deadline, cancellation));

    public Answer? Cheapen(CostGoal goal, Deadline deadline, CancellationToken cancellation)
    {
        var lifted = goal with
        {
            Start = goal.Start is { } start ? Lift(start) : null,
            FirstHelper = written.Shape.Model.VariableCount,
        };
        return Restore(engine.Cheapen(lifted, deadline, cancellation));
    }

    public void Learn(Answer answer)
    {
        var lifted = Lift(answer);
        ShareTangents(lifted);
        engine.Learn(lifted);
    }

    public void Dispose() => engine.Dispose();

    private Answer Lift(Answer answer) => answer.IsSolved ? answer with { Values = model.Lift(answer.Values) } : answer;

    private Answer? Restore(Answer? answer)
    {
        if (answer is not { IsSolved: true })
            return answer;
        ShareTangents(answer);
        var values = model.Strip(answer.Values);
        if (written.Shape.FaultOf(values.AsSpan()) is { } fault)
            return answer.IsProvisional ? null : new(SearchStatus.Rejected) { Reason = fault };
        return answer with { Values = values, Basis = null };
    }

    private void ShareTangents(Answer lifted)
    {
        if (lifted.IsSolved && bridged.Solver is BridgedSolver solver)
            solver.Share(lifted.Values);
    }
}
