namespace NearOpt.Region;

/// <summary>Answers a MILP's goal that has a tolerance by a <see cref="Dive"/>.</summary>
internal sealed class DiveEngine(SearchSetup setup) : ISearchEngine
{
    public Answer? Search(Goal goal, Deadline deadline, CancellationToken cancellation)
    {
        if (goal.Tolerance <= 0)
            return null;
        // Half of the time at most, since the solver's own tree may have to follow.
        using var dive = new Dive(setup, goal, new(deadline.Left / 2), cancellation);
        if (dive.Run() is not { } answer)
            return null;

        var value = goal.ValueAt(answer.Point);
        var gain = Math.Max(0, goal.ValueAt(setup.Shape.OptimumPoint) - value);
        return answer with { IsProvisional = value - answer.Bound > goal.Tolerance * gain };
    }

    public void Dispose() { }
}
