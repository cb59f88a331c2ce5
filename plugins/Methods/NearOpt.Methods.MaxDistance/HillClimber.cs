namespace NearOpt.Methods.MaxDistance;

/// <summary>Successive linearisation. The climbs advance in step, so that their searches can run in parallel.</summary>
internal sealed class HillClimber(IRegion region, CandidatePool pool, Effort effort)
{
    // A step that gains less than this share is not worth another search.
    private const double LeastGain = 1e-3;

    public void Climb(DistanceObjective objective, Random random)
    {
        var iterates = pool.Starts(objective, effort.Climbs, random);
        var inside = pool.Centre();
        var asked = new List<List<AffineTerm>>();
        for (var step = 0; step < effort.Steps && iterates.Count > 0; step++)
        {
            var moves = new List<Move>();
            foreach (var iterate in iterates)
            {
                // Climbs that meet, or that stay on one linear piece, would repeat a search.
                var terms = objective.Linearise(iterate.Point, inside);
                if (terms.Count == 0 || asked.Exists(earlier => AreSame(earlier, terms)))
                    continue;
                asked.Add(terms);
                moves.Add(new(iterate, terms));
            }
            iterates = Take(moves, objective);
        }
    }

    private static bool AreSame(List<AffineTerm> a, List<AffineTerm> b) =>
        a.Count == b.Count && a.Zip(b).All(pair => pair.First.Weights.SequenceEqual(pair.Second.Weights));

    /// <summary>Searches for each move, and gives the points that gained enough to climb on.</summary>
    private List<Candidate> Take(List<Move> moves, DistanceObjective objective)
    {
        var results = moves.TrueForAll(move => move.Terms.Count == 1)
            ? region.SearchEach(moves.Select(move => move.Terms[0].Weights))
            : moves.Select(move => region.SearchMinimax(move.Terms));
        var improved = new List<Candidate>();
        foreach (var (index, result) in results.Index())
        {
            var before = moves[index].From.Fitness(objective);
            if (pool.Add(result) is { } reached && reached.Fitness(objective) > before + LeastGain * Math.Abs(before))
                improved.Add(reached);
        }
        return improved;
    }

    private sealed record Move(Candidate From, List<AffineTerm> Terms);
}
