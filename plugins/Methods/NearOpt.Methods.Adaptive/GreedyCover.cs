using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

/// <summary>
/// Chooses points one by one, so that their hull has as much as it can of the width of all, on average over random
/// directions. A point's gain only falls as others are kept, so most gains need not be worked out again.
/// </summary>
internal sealed class GreedyCover
{
    // Enough directions that the choice does not fit their accidents, unless one pass over the points would be slow.
    private const int MostDirections = 2000;
    private const int FewestDirections = 100;
    private const double StepAllowance = 2e8;

    // Widths are of the order of 1, so less than this is solver noise.
    private const double LeastWidth = 1e-6;

    private readonly ImmutableArray<double>[] candidates;
    private readonly Direction[] directions;
    private readonly PriorityQueue<int, double> byEarlierGain = new(Comparer<double>.Create((a, b) => b.CompareTo(a)));

    /// <param name="candidates">One or more points, in coordinates that span about 1.</param>
    /// <param name="kept">Points that count as chosen already.</param>
    /// <param name="random">Draws the directions.</param>
    public GreedyCover(ImmutableArray<double>[] candidates, ImmutableArray<double>[] kept, Random random)
    {
        this.candidates = candidates;
        var all = new InnerSet([.. kept, .. candidates]);
        var dimension = candidates[0].Length;
        var count = (int)Math.Clamp(StepAllowance / all.Points.Length / dimension, FewestDirections, MostDirections);
        var drawn = Enumerable
            .Range(0, count)
            .Select(_ => new Direction(Vectors.RandomDirection(random, dimension), all));
        directions = [.. drawn.Where(direction => direction.FullWidth > LeastWidth)];
        foreach (var point in kept)
            Keep(point);
        byEarlierGain.EnqueueRange(Enumerable.Range(0, candidates.Length), double.PositiveInfinity);
    }

    /// <summary>
    /// Removes the candidate that would add most, and gives its position; null if none adds anything.
    /// </summary>
    public int? TakeBest()
    {
        while (byEarlierGain.TryDequeue(out var index, out _))
        {
            var gain = directions.Sum(direction => direction.GainFrom(candidates[index]));
            if (gain <= LeastWidth * directions.Length)
                continue;
            if (!byEarlierGain.TryPeek(out _, out var rival) || gain >= rival)
                return index;
            byEarlierGain.Enqueue(index, gain);
        }
        return null;
    }

    public void Keep(ImmutableArray<double> point)
    {
        foreach (var direction in directions)
            direction.Keep(point);
    }

    /// <summary>How far the kept points reach along one direction.</summary>
    private sealed class Direction
    {
        private readonly double[] unit;
        private double least;
        private double most;

        public Direction(double[] unit, InnerSet all)
        {
            this.unit = unit;
            var reach = all.Reach(unit);
            FullWidth = reach.Most - reach.Least;

            // Crossed over, so that every point reaches beyond them until one is kept.
            least = reach.Most;
            most = reach.Least;
        }

        public double FullWidth { get; }

        public double GainFrom(ImmutableArray<double> point)
        {
            var value = Vectors.Dot(unit, point.AsSpan());
            return (Math.Max(0, value - most) + Math.Max(0, least - value)) / FullWidth;
        }

        public void Keep(ImmutableArray<double> point)
        {
            var value = Vectors.Dot(unit, point.AsSpan());
            least = Math.Min(least, value);
            most = Math.Max(most, value);
        }
    }
}
