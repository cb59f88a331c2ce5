namespace NearOpt.Methods.Spread;

/// <summary>
/// Decides what to solve next, from the solves so far alone. A resumed run goes through its earlier searches first, and
/// so arrives where it stopped.
/// </summary>
internal sealed class Rounds(IRegion region, MethodContext context, Separation separation, Candidates candidates)
{
    // A pair gives a second worker something to do, and the plans do not depend on the number of workers.
    private const int SearchesPerRound = 2;

    // A mix is less telling than a corner, and lands beside its target, so it must promise this much more.
    private const double MixHandicap = 1.1;

    private readonly Queue<SearchRecord> earlier = new(WithoutRepeats(region.Searches, separation));
    private readonly Directions directions = new(region, separation);
    private int streams;

    /// <summary>Whether there are earlier searches still to come.</summary>
    public bool IsReplaying => earlier.Count > 0;

    public bool HasJustMixed { get; private set; }

    /// <summary>One mix of known plans, if one lies far enough out, or else a pair of searches.</summary>
    public IEnumerable<Candidate> Next(double far, bool mayMix)
    {
        // A stream each, since a replay draws no mixes.
        var (forMixes, forWeights) = (context.CreateRandom(streams++), context.CreateRandom(streams++));
        var target =
            IsReplaying || !mayMix || directions.HasOpeners
                ? null
                : Mixes.Farthest(candidates, separation, MixHandicap * far, forMixes);
        HasJustMixed = IsReplaying ? earlier.Peek().Weights.IsEmpty : target is not null;
        if (HasJustMixed)
        {
            yield return target is { } mix ? Candidate.Of(candidates.Realise(mix)) : Replay();
            yield break;
        }

        var isReplayed = earlier.Count >= SearchesPerRound;
        var weights = directions.Next(SearchesPerRound, isReplayed ? null : candidates.Known, forWeights);
        var done = 0;
        for (; done < SearchesPerRound && IsReplaying; done++)
            yield return Replay();
        foreach (var result in region.SearchEach(weights.Skip(done)))
            yield return Candidate.Of(result);
    }

    // A plan that was shown long after it was found has a second record, which was no solve of the method's.
    private static IEnumerable<SearchRecord> WithoutRepeats(IReadOnlyList<SearchRecord> searches, Separation separation)
    {
        return searches.Where((search, k) => !searches.Take(k).Any(first => Repeats(search, first)));

        bool Repeats(SearchRecord search, SearchRecord first) =>
            (search.Weights.IsEmpty || search.Weights.SequenceEqual(first.Weights))
            && separation.AreSame(search.Point, first.Point);
    }

    private Candidate Replay() => new(earlier.Dequeue().Point, null);
}
