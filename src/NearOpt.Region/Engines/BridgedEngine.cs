namespace NearOpt.Region;

/// <summary>
/// Lets an engine that works on the bridged region answer for the region as written. Helper variables end here, and
/// each solution is verified again without them.
/// </summary>
/// <param name="engine">Made with <paramref name="bridged"/>.</param>
/// <param name="written">Of a model that is more than linear.</param>
/// <param name="bridged">From <see cref="SetupFor"/>.</param>
internal sealed class BridgedEngine(IEngine engine, SearchSetup written, SearchSetup bridged) : IEngine
{
    private readonly BridgedModel model = written.Bridged!.Model;

    public string Name => engine.Name;

    /// <summary>What one worker's engines are made with. It has that worker's own tangents.</summary>
    public static SearchSetup SetupFor(SearchSetup written)
    {
        var region = written.Bridged!;
        var cheapest = written.Cheapest with { Values = region.Model.Lift(written.Cheapest.Values), Basis = null };
        return new(region.Shape, region.Model.Over(written.Solver), cheapest);
    }

    public bool Takes(Query query) => engine.Takes(query);

    public Answer Solve(Query query, Limits limits) =>
        Restore(engine.Solve(query with { Start = query.Start is { } start ? Lift(start) : null }, limits));

    public void Learn(Answer answer)
    {
        var lifted = Lift(answer);
        ShareTangents(lifted);
        engine.Learn(lifted);
    }

    public void Dispose() => engine.Dispose();

    private Answer Lift(Answer answer) =>
        answer.HasSolution ? answer with { Values = model.Lift(answer.Values) } : answer;

    private Answer Restore(Answer answer)
    {
        if (!answer.HasSolution)
            return answer;
        ShareTangents(answer);
        var values = model.Strip(answer.Values);
        if (written.Shape.FaultOf(values.AsSpan()) is { } fault)
            return new(Termination.Failure(fault));
        return answer with { Values = values, Basis = null };
    }

    private void ShareTangents(Answer lifted)
    {
        if (lifted.HasSolution && bridged.Solver is BridgedSolver solver)
            solver.Share(lifted.Values);
    }
}
