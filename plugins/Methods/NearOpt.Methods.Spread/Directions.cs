namespace NearOpt.Methods.Spread;

/// <summary>Weights that lead to different corners of the region.</summary>
internal sealed class Directions
{
    // Less of an axis than this share of its range is not worth a search of its own.
    private const double LeastReducible = 0.15;

    // Predicting a search takes about a hundredth of its time.
    private const int Predictions = 20;
    private const int MostDraws = 400;

    private readonly IRegion region;
    private readonly Separation separation;
    private readonly Queue<ImmutableArray<double>> openers = [];

    public Directions(IRegion region, Separation separation)
    {
        this.region = region;
        this.separation = separation;

        // Where the limits shut the optimum out, the first question is what they cost. No weights ask just that.
        if (region.Verify(region.Optimum.Values.AsSpan()).Solution is null)
            openers.Enqueue(Along(-1));

        // Then the least of each axis that the optimum relies on: what if there were less of this?
        var used = Enumerable.Range(0, region.Axes.Length).Where(axis => ShareReducible(axis) >= LeastReducible);
        foreach (var axis in used.OrderByDescending(ShareReducible))
            openers.Enqueue(Along(axis));
    }

    public bool HasOpeners => openers.Count > 0;

    /// <summary>The openers, and then the random directions that the region expects to lead farthest.</summary>
    /// <param name="count">How many.</param>
    /// <param name="known">The points to keep away from; null if the searches have been made already.</param>
    /// <param name="random">This round's.</param>
    public List<ImmutableArray<double>> Next(int count, List<ImmutableArray<double>>? known, Random random)
    {
        var chosen = new List<ImmutableArray<double>>();
        while (chosen.Count < count && openers.TryDequeue(out var opener))
            chosen.Add(opener);
        if (chosen.Count == count || known is null)
            return chosen;

        var drawn = Draw(random).Take(Predictions).ToList();
        var guesses = drawn.Zip(region.Predict(drawn), (weights, point) => (Weights: weights, Point: point)).ToList();
        List<ImmutableArray<double>> taken = [.. known];
        while (chosen.Count < count)
        {
            var best = guesses.MaxBy(guess =>
                guess.Point.IsEmpty ? 0 : separation.ToNearest(guess.Point.AsSpan(), taken)
            );
            guesses.Remove(best);
            chosen.Add(best.Weights);
            if (!best.Point.IsEmpty)
                taken.Add(best.Point);
        }
        return chosen;
    }

    // Random weights on a random part of the axes, which leaves the others free to take over. A lean plan gains nothing
    // from pushing an axis up, nor from pushing down only what the optimum does not use.
    private IEnumerable<ImmutableArray<double>> Draw(Random random)
    {
        int[] axes = [.. Enumerable.Range(0, region.Axes.Length)];
        for (var draw = 0; ; draw++)
        {
            random.Shuffle(axes);
            var part = axes[..(1 + random.Next(axes.Length))];
            var weights = new double[axes.Length];
            foreach (var axis in part)
            {
                var sign = region.IsLean || random.Next(2) == 0 ? 1 : -1;
                weights[axis] = sign * -Math.Log(1 - random.NextDouble()) * UnitWeight(axis);
            }
            if (!region.IsLean || draw >= MostDraws || part.Any(axis => ShareReducible(axis) > LeastReducible / 2))
                yield return [.. weights];
        }
    }

    private ImmutableArray<double> Along(int axis) => [.. region.Axes.Select((_, i) => i == axis ? UnitWeight(i) : 0)];

    private double ShareReducible(int axis) => separation.PerUnit[axis] * separation.Reducible[axis];

    // An open axis has no range, so its size in the optimum stands in.
    private double UnitWeight(int axis) =>
        separation.PerUnit[axis] > 0 ? separation.PerUnit[axis] : 1 / Math.Max(1, Math.Abs(region.Optimum.Point[axis]));
}
