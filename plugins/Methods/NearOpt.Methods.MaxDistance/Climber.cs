namespace NearOpt.Methods.MaxDistance;

/// <summary>Successive linearisation. The climbs advance in step, so that their searches can run in parallel.</summary>
internal sealed class Climber(IRegion region, SeenPoints seen, Effort effort)
{
    // A step that gains less than this share is not worth another search.
    private const double LeastGain = 1e-3;

    public void Climb(Landscape landscape, Random random)
    {
        var (heads, inside, asked) = (
            seen.Starts(landscape, effort.Climbs, random),
            seen.Centre(),
            new List<List<AffineTerm>>()
        );
        for (var step = 0; step < effort.Steps && heads.Count > 0; step++)
        {
            var moves = new List<(Foothold From, List<AffineTerm> Terms)>();
            foreach (var head in heads)
            {
                // Climbs that meet, or that stay on one linear piece, would repeat a search.
                var terms = landscape.Linearise(head.Point, inside);
                if (terms.Count == 0 || asked.Exists(earlier => AreSame(earlier, terms)))
                    continue;
                asked.Add(terms);
                moves.Add((head, terms));
            }
            heads = [];
            foreach (var (index, result) in Search([.. moves.Select(move => move.Terms)]).Index())
            {
                var before = moves[index].From.FitnessIn(landscape);
                if (
                    seen.Add(result) is { } reached
                    && reached.FitnessIn(landscape) > before + LeastGain * Math.Abs(before)
                )
                    heads.Add(reached);
            }
        }
    }

    private IEnumerable<SearchResult> Search(List<List<AffineTerm>> goals) =>
        goals.TrueForAll(terms => terms.Count == 1)
            ? region.SearchEach(goals.Select(terms => terms[0].Weights))
            : goals.Select(region.SearchMinimax);

    private static bool AreSame(List<AffineTerm> a, List<AffineTerm> b) =>
        a.Count == b.Count && a.Zip(b).All(pair => pair.First.Weights.SequenceEqual(pair.Second.Weights));
}
