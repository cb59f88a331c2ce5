namespace NearOpt.Region;

/// <summary>
/// The ends of the unscaled axes, found on demand. An end that a known solution or search settles takes no solve.
/// </summary>
internal sealed class AxisRanges
{
    // A MILP mostly reaches an end early, and can take hours to prove it: one axis gives the tree little to prune by.
    public const int MostNodes = 10_000;

    // A solution this near to a declared bound, as a share of its size, is on it but for rounding.
    private const double AtBound = 1e-9;

    private readonly IReadOnlyList<Axis> axes;
    private readonly SearchSetup setup;
    private readonly WorkerPool pool;
    private readonly Action<RangeEnd> settled;
    private readonly Side[] least;
    private readonly Side[] most;

    public AxisRanges(
        IReadOnlyList<Axis> axes,
        SearchSetup setup,
        WorkerPool pool,
        IEnumerable<RangeEnd> known,
        Action<RangeEnd> settled
    )
    {
        this.axes = axes;
        this.setup = setup;
        this.pool = pool;
        this.settled = settled;
        least = new Side[axes.Count];
        most = new Side[axes.Count];
        for (var i = 0; i < axes.Count; i++)
        {
            var bounds = setup.Shape.Axes.Describe(i, setup.Shape.Constrained);
            least[i] = new(i, isMax: false, bounds.Lower, setup.Anchor.Point[i], axes[i].IsOpenBelow);
            most[i] = new(i, isMax: true, bounds.Upper, setup.Anchor.Point[i], axes[i].IsOpenAbove);
        }
        foreach (var (axis, min, max) in setup.Shape.Settings.Limits)
        {
            least[axis].Declared = Math.Max(least[axis].Declared, min);
            most[axis].Declared = Math.Min(most[axis].Declared, max);
        }
        foreach (var end in known)
            SideOf(end.Axis, end.IsMax).End = WithoutNoise(end);
    }

    /// <summary>The solves made for ends so far.</summary>
    public int Solves { get; private set; }

    /// <summary>Every axis's range; null while any would need a solve.</summary>
    public ImmutableArray<Interval>? Known =>
        least.Zip(most).All(sides => IsKnown(sides.First) && IsKnown(sides.Second))
            ? [.. least.Zip(most, (min, max) => Between(min.End!.Value, max.End!.Value))]
            : null;

    /// <summary>The bounds that need no solve: those of the variables, fixed ones included, and the limits.</summary>
    public Interval Declared(int axis) => new(least[axis].Declared, most[axis].Declared);

    /// <summary>Null while it would need a solve.</summary>
    public RangeEnd? EndOf(int axis, bool isMax) => SideOf(axis, isMax).End;

    /// <summary>Takes in a point of the region.</summary>
    public void Observe(ImmutableArray<double> point)
    {
        for (var i = 0; i < point.Length; i++)
        {
            least[i].Reached = Math.Min(least[i].Reached, point[i]);
            most[i].Reached = Math.Max(most[i].Reached, point[i]);
        }
    }

    /// <summary>Takes in a search's point, and the end that it proves if it went along one axis.</summary>
    public void Observe(Goal goal, Answer answer)
    {
        Observe(answer.Point);
        if (
            goal is { IsLinear: true, Tolerance: 0 }
            && answer.IsComplete
            && goal.Weights.Count(weight => weight != 0) == 1
        )
            Settle(goal, answer);
    }

    public ImmutableArray<Interval> FindAll()
    {
        // Greatest ends first: their solutions put many other axes at their lower bounds, which saves those solves.
        int[] all = [.. Enumerable.Range(0, least.Length)];
        var maxima = Find(all, isMax: true);
        return [.. Find(all, isMax: false).Zip(maxima, Between)];
    }

    public ImmutableArray<double> Find(IReadOnlyList<int> axes, bool isMax)
    {
        // Lazy, so that each solution can settle later ends before their solves start.
        var goals = axes.Distinct().Select(axis => SideOf(axis, isMax)).Where(side => !IsKnown(side)).Select(GoalFor);
        foreach (var (goal, answer) in pool.Run(goals, Search, _ => null))
        {
            Solves++;
            Observe(answer.Point);
            Settle(goal, answer);
        }
        return [.. axes.Select(axis => SideOf(axis, isMax).End!.Value)];
    }

    private static Interval Between(double min, double max)
    {
        var size = AxisNoise.SizeOf(min, max);
        return new(AxisNoise.Cleaned(min, size), AxisNoise.Cleaned(max, size));
    }

    public Job Search(Goal goal) =>
        (searcher, cancellation) => setup.WithoutBudgetNoise(searcher.Search(goal, cancellation));

    private Side SideOf(int axis, bool isMax) => isMax ? most[axis] : least[axis];

    private Goal GoalFor(Side side)
    {
        var weights = new double[least.Length];
        weights[side.Axis] = side.IsMax ? -1 : 1;
        return new(weights.Freeze()) { NodeLimit = MostNodes };
    }

    private bool IsKnown(Side side)
    {
        var distance = Math.Abs(side.Reached - side.Declared);
        if (side.End is null && distance <= AtBound * Math.Max(axes[side.Axis].Unit, Math.Abs(side.Reached)))
            Settle(side, side.Declared, side.Declared);
        return side.End is not null;
    }

    private void Settle(Goal goal, Answer answer)
    {
        var axis = goal.Weights.AsSpan().IndexOfAnyExcept(0);
        var side = SideOf(axis, isMax: goal.Weights[axis] < 0);
        if (side.End is not null)
            return;
        var proven = answer.Bound / goal.Weights[axis];
        var bound = side.IsMax
            ? Math.Max(side.Reached, Math.Min(proven, side.Declared))
            : Math.Min(side.Reached, Math.Max(proven, side.Declared));
        Settle(side, answer.Status == SearchStatus.Unbounded ? bound : side.Reached, bound);
    }

    private void Settle(Side side, double value, double bound)
    {
        side.End = WithoutNoise(new(side.Axis, side.IsMax, value, bound));
        settled(side.End);
    }

    // An axis that is never used has no size of its own to tell noise by, so the model's unit for it decides.
    private RangeEnd WithoutNoise(RangeEnd end) =>
        end with
        {
            Value = axes[end.Axis].IsZero(end.Value) ? 0 : end.Value,
            Bound = axes[end.Axis].IsZero(end.Bound) ? 0 : end.Bound,
        };

    /// <summary>What is known of one end of one axis.</summary>
    private sealed class Side
    {
        public Side(int axis, bool isMax, double declared, double reached, bool isOpen)
        {
            Axis = axis;
            IsMax = isMax;
            Declared = declared;
            Reached = reached;
            var infinity = isMax ? double.PositiveInfinity : double.NegativeInfinity;
            End = isOpen ? new(axis, isMax, infinity, infinity) : null;
        }

        public int Axis { get; }

        public bool IsMax { get; }

        /// <summary>The bound that holds without a solve.</summary>
        public double Declared { get; set; }

        /// <summary>The farthest that a solution has gone.</summary>
        public double Reached { get; set; }

        public RangeEnd? End { get; set; }
    }
}
