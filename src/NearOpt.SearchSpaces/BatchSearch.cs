namespace NearOpt.SearchSpaces;

/// <summary>
/// Finds one batch of positions: runs the metaheuristic, widens the space outward from its answer, and runs it again
/// while that pays.
/// </summary>
internal sealed class BatchSearch(IMetaheuristic metaheuristic, IEncoding encoding)
{
    // A round that raises no fitness by this share is not worth another, which costs a solve per position.
    private const double LeastGain = 0.01;

    /// <param name="createSpace">Makes the space as the encoding now is, with the given starts.</param>
    /// <param name="extensions">The most times to widen the space. Each costs up to one solve per position.</param>
    /// <param name="random">The run's stream.</param>
    public double[][] Find(Func<IReadOnlyList<double[]>, SearchSpace> createSpace, int extensions, Random random)
    {
        var space = createSpace([]);
        var best = Search(space, random);
        for (var round = 0; round < extensions; round++)
        {
            var reached = encoding.Extend(Outward(space, best));
            if (reached.Count == 0)
                break;
            best = [.. best.Select(encoding.Carry)];
            space = createSpace([.. best, .. reached.Zip(best, (further, own) => further ?? own)]);
            if (!Improve(space, best, Search(space, random)))
                break;
        }
        return best;
    }

    /// <summary>
    /// Swaps in each new position that beats an old one, judged against the rest of the batch. A metaheuristic's own
    /// judgement is rougher, so taking its new answer whole could lose ground. True if any gain was worth another
    /// round.
    /// </summary>
    private static bool Improve(SearchSpace space, double[][] best, double[][] offers)
    {
        var held = Array.ConvertAll(best, space.Locate);
        var offered = Array.ConvertAll(offers, space.Locate);
        var hasGained = false;
        for (var k = 0; k < best.Length; k++)
        {
            var rivals = Without(Array.ConvertAll(held, entry => entry.Point), k);
            var before = new Standing(held[k].Violation, space.Fitness(held[k].Point, rivals));
            var incumbent = before;
            foreach (var (j, offer) in offered.Index())
            {
                var standing = new Standing(offer.Violation, space.Fitness(offer.Point, rivals));
                if (!standing.Beats(incumbent))
                    continue;
                best[k] = offers[j];
                held[k] = offer;
                incumbent = standing;
            }
            var worthwhile = before with { Fitness = before.Fitness + LeastGain * Math.Abs(before.Fitness) };
            hasGained |= incumbent.Beats(worthwhile);
        }
        return hasGained;
    }

    private static IEnumerable<ImmutableArray<double>> Outward(SearchSpace space, double[][] positions)
    {
        var points = Array.ConvertAll(positions, position => space.Locate(position).Point);
        for (var k = 0; k < points.Length; k++)
            yield return space.Outward(points[k], Without(points, k));
    }

    private static double[][] Without(double[][] points, int k) => [.. points[..k], .. points[(k + 1)..]];

    private double[][] Search(SearchSpace space, Random random)
    {
        var answer = metaheuristic.Search(space, new Random(random.Next()));
        if (answer is null)
            throw new InvalidOperationException("it returned null");
        if (answer.Count > space.Wanted)
        {
            throw new InvalidOperationException(
                $"it returned {answer.Count} positions where at most {space.Wanted} were wanted"
            );
        }
        var length = space.Lower.Length;
        if (answer.Any(position => position?.Length != length || !position.All(double.IsFinite)))
            throw new InvalidOperationException($"it returned a position that is not {length} finite numbers");
        return [.. answer.Select(position => position.ToArray())];
    }
}
