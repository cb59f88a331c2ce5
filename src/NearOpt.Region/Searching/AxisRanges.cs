namespace NearOpt.Region;

/// <summary>
/// The ends of the unscaled axes, found on demand. An end that a known solution or search settles takes no solve.
/// </summary>
internal sealed class AxisRanges
{
    // A MILP mostly reaches an end early, and can take hours to prove it: one axis gives the tree little to prune by.
    private const int MostNodes = 10_000;

    private readonly WorkerPool pool;
    private readonly Action<RangeEnd> settled;

    // Indexed by 2·axis for the least end and 2·axis + 1 for the greatest.
    private readonly double[] declared,
        reached;
    private readonly RangeEnd?[] ends;

    public AxisRanges(
        IReadOnlyList<Axis> axes,
        SearchSetup setup,
        WorkerPool pool,
        IEnumerable<RangeEnd> known,
        Action<RangeEnd> settled
    )
    {
        (this.pool, this.settled, ends) = (pool, settled, new RangeEnd?[2 * axes.Count]);
        (declared, reached) = (new double[ends.Length], new double[ends.Length]);
        for (var i = 0; i < axes.Count; i++)
        {
            var bounds = setup.Shape.Axes.Describe(i, setup.Shape.Constrained);
            (declared[2 * i], declared[2 * i + 1]) = (bounds.Lower, bounds.Upper);
            reached[2 * i] = reached[2 * i + 1] = setup.Anchor.Point[i];
            ends[2 * i] = axes[i].IsOpenBelow ? new(i, false, double.NegativeInfinity, double.NegativeInfinity) : null;
            ends[2 * i + 1] = axes[i].IsOpenAbove
                ? new(i, true, double.PositiveInfinity, double.PositiveInfinity)
                : null;
        }
        foreach (var (axis, min, max) in setup.Shape.Settings.Limits)
            (declared[2 * axis], declared[2 * axis + 1]) = (
                Math.Max(declared[2 * axis], min),
                Math.Min(declared[2 * axis + 1], max)
            );
        foreach (var end in known)
            ends[Slot(end.Axis, end.IsMax)] = end;
    }

    /// <summary>The solves made for ends so far.</summary>
    public int Solves { get; private set; }

    /// <summary>Every end, least before greatest for each axis; null while any would need a solve.</summary>
    public ImmutableArray<RangeEnd>? Complete =>
        Enumerable.Range(0, ends.Length).All(slot => Known(slot) is not null) ? [.. ends.Select(end => end!)] : null;

    /// <summary>
    /// The bounds that hold without any solve: those of the variables, fixed ones included, and the limits.
    /// </summary>
    public (double Lower, double Upper) Declared(int axis) => (declared[2 * axis], declared[2 * axis + 1]);

    /// <summary>
    /// Takes in a point of the region, and the end that its search proves if that was along one axis.
    /// </summary>
    public void Observe(Goal? goal, Answer answer)
    {
        for (var i = 0; i < answer.Point.Length; i++)
            (reached[2 * i], reached[2 * i + 1]) = (
                Math.Min(reached[2 * i], answer.Point[i]),
                Math.Max(reached[2 * i + 1], answer.Point[i])
            );
        if (
            goal is { IsLinear: true, Tolerance: 0 }
            && answer is { Status: SearchStatus.Solved, IsCutShort: false }
            && goal.Weights.Count(weight => weight != 0) == 1
        )
            Settle(goal, answer);
    }

    public ImmutableArray<double> Ends(IReadOnlyList<int> axes, bool isMax)
    {
        // Lazy, so that each solution can settle later ends before their solves start.
        var goals = axes.Distinct()
            .Where(axis => Known(Slot(axis, isMax)) is null)
            .Select(axis =>
            {
                var weights = new double[ends.Length / 2];
                weights[axis] = isMax ? -1 : 1;
                return new Goal(weights.Freeze()) { NodeLimit = MostNodes };
            });
        foreach (var (goal, answer) in pool.Run(goals, _ => null))
        {
            Solves++;
            Observe(null, answer);
            Settle(goal, answer);
        }
        return [.. axes.Select(axis => ends[Slot(axis, isMax)]!.Value)];
    }

    private static int Slot(int axis, bool isMax) => 2 * axis + (isMax ? 1 : 0);

    private RangeEnd? Known(int slot)
    {
        if (
            ends[slot] is null
            && Math.Abs(reached[slot] - declared[slot]) <= 1e-9 * Math.Max(1, Math.Abs(reached[slot]))
        )
            settled(ends[slot] = new(slot / 2, slot % 2 == 1, declared[slot], declared[slot]));
        return ends[slot];
    }

    private void Settle(Goal goal, Answer answer)
    {
        var axis = goal.Weights.AsSpan().IndexOfAnyExcept(0);
        var isMax = goal.Weights[axis] < 0;
        var slot = Slot(axis, isMax);
        if (ends[slot] is not null)
            return;
        var proven = answer.Bound / goal.Weights[axis];
        var bound = isMax
            ? Math.Max(reached[slot], Math.Min(proven, declared[slot]))
            : Math.Min(reached[slot], Math.Max(proven, declared[slot]));
        settled(ends[slot] = new(axis, isMax, answer.Status == SearchStatus.Unbounded ? bound : reached[slot], bound));
    }
}
