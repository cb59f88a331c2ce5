namespace NearOpt.Region;

/// <summary>Answers a MILP's search that has a tolerance by a <see cref="Dive"/>.</summary>
internal sealed class DiveEngine(SearchSetup setup) : IEngine
{
    // The solver's own tree may have to follow.
    private const double ShareOfTime = 0.5;

    public string Name => "rounding";

    public bool Takes(Query query) => query.Tolerance > 0;

    public Answer Solve(Query query, Limits limits)
    {
        using var dive = new Dive(setup, query, limits.ShareOfTime(ShareOfTime));
        if (dive.Run() is not { } answer)
            return new(
                limits.IsOutOfTime
                    ? Termination.StoppedBy(SolveLimit.Time)
                    : Termination.Failure("it found no whole solution")
            );

        var value = query.Goal.ValueAt(answer.Point);
        var gain = Math.Max(0, query.Goal.ValueAt(setup.Shape.OptimumPoint) - value);
        var ending =
            value - answer.Bound <= query.Tolerance * gain
                ? Termination.Optimal
                : Termination.Failure("its solution was not proven good enough");
        return answer with { Termination = ending with { Bound = answer.Bound, Work = setup.WholeSolveWork } };
    }

    public void Dispose() { }
}
