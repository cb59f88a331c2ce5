namespace NearOpt.Region;

/// <summary>
/// The ends of the unscaled axes, found on demand. An end that a known solution or search settles takes no solve.
/// </summary>
internal sealed class AxisRanges
{
    // A MILP mostly reaches an end early, and can take hours to prove it: one axis gives the tree little to prune by.
    private const int MostNodes = 10_000;

    private readonly SearchSetup setup;
    private readonly WorkerPool pool;
    private readonly Action<RangeEnd> settled;
    private readonly RangeSide[] least;
    private readonly RangeSide[] most;

    /// <param name="axes">Unscaled.</param>
    /// <param name="setup">The region.</param>
    /// <param name="pool">Does the solves.</param>
    /// <param name="known">The ends from earlier runs. Of two for one side, the later counts.</param>
    /// <param name="keepsScale">Searches have been made at the scale that those ends give.</param>
    /// <param name="settled">Hears of each new end.</param>
    public AxisRanges(
        IReadOnlyList<Axis> axes,
        SearchSetup setup,
        WorkerPool pool,
        IEnumerable<RangeEnd> known,
        bool keepsScale,
        Action<RangeEnd> settled
    )
    {
        this.setup = setup;
        this.pool = pool;
        this.settled = settled;
        least = new RangeSide[axes.Count];
        most = new RangeSide[axes.Count];
        foreach (var (i, declared) in setup.Declared.Index())
        {
            least[i] = new(axes[i], i, isMax: false, declared.Min, setup.Anchor.Point[i]);
            most[i] = new(axes[i], i, isMax: true, declared.Max, setup.Anchor.Point[i]);
        }

        foreach (var end in known.Reverse().DistinctBy(end => (end.Axis, end.IsMax)))
            SideOf(end.Axis, end.IsMax).TakeOver(end, keepsScale);
    }

    /// <summary>Guesses that take no search; null where the ranges are to be found exactly.</summary>
    public ImmutableArray<Interval>? Estimates { get; init; }

    /// <summary>The solves made for ends so far.</summary>
    public int Solves { get; private set; }

    /// <summary>Every axis's range; null while any would need a solve.</summary>
    public ImmutableArray<Interval>? Known =>
        least.Zip(most).All(sides => IsKnown(sides.First) && IsKnown(sides.Second))
            ? [.. least.Zip(most, (min, max) => Between(min.End!.Value, max.End!.Value))]
            : null;

    /// <summary>The axes with an end that a time limit has cut short.</summary>
    public IEnumerable<int> OutOfTime =>
        Enumerable
            .Range(0, least.Length)
            .Where(i => least[i].End?.IsOutOfTime is true || most[i].End?.IsOutOfTime is true);

    /// <summary>The bounds that need no solve: those of the variables, fixed ones included, and the limits.</summary>
    public Interval Declared(int axis) => new(least[axis].Declared, most[axis].Declared);

    /// <summary>What solutions have reached so far.</summary>
    public Interval Reached(int axis) => new(least[axis].Reached, most[axis].Reached);

    /// <summary>Null while it would need a solve.</summary>
    public RangeEnd? EndOf(int axis, bool isMax) => SideOf(axis, isMax).End;

    /// <summary>Takes in a point of the region.</summary>
    public void Observe(ImmutableArray<double> point)
    {
        for (var i = 0; i < point.Length; i++)
        {
            least[i].Observe(point[i]);
            most[i].Observe(point[i]);
        }
    }

    /// <summary>Takes in a search's point, and the end that it proves if it went along one axis.</summary>
    public void Observe(Query query, Answer answer)
    {
        Observe(answer.Point);
        var goal = query.Goal;
        if (!goal.IsLinear || query.Tolerance > 0 || query.IsRough || goal.Weights.Count(weight => weight != 0) != 1)
            return;

        // A stored answer does not say whether it was cut short, but its bound does.
        var side = SideOf(goal);
        if (answer.Termination.IsOptimal && side.AreClose(side.Reached, answer.Bound / goal.Weights[side.Position]))
            Settle(goal, answer);
    }

    /// <summary>Solves again for the ends that earlier runs did not finish.</summary>
    public void Redo()
    {
        Find([.. most.Where(side => side.IsToRedo).Select(side => side.Position)], isMax: true);
        Find([.. least.Where(side => side.IsToRedo).Select(side => side.Position)], isMax: false);
    }

    /// <summary>The ranges that the axes are scaled by. They stay as they were once a search has used them.</summary>
    public ImmutableArray<Interval> FindForScale()
    {
        FindAll();
        return [.. least.Zip(most, (min, max) => Between(ValueForScale(min.End!), ValueForScale(max.End!)))];

        static double ValueForScale(RangeEnd end) => end.ValueForScale ?? end.Value;
    }

    /// <param name="leastFirst">
    /// The least ends say more, but the solutions of the greatest put many other axes at their lower bounds, which
    /// saves those solves unless plans have done so already.
    /// </param>
    public ImmutableArray<Interval> FindAll(bool leastFirst = false)
    {
        int[] all = [.. Enumerable.Range(0, least.Length)];
        if (leastFirst)
            Find(all, isMax: false);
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

    /// <summary>An exact search, whose solution is left as it is.</summary>
    public Job Search(Goal goal) =>
        (searcher, limits) =>
            setup.WithoutBudgetNoise(searcher.Ask(new(Purpose.Range, goal) { NodeLimit = MostNodes }, limits));

    private RangeSide SideOf(int axis, bool isMax) => isMax ? most[axis] : least[axis];

    private RangeSide SideOf(Goal goal)
    {
        var axis = goal.Weights.AsSpan().IndexOfAnyExcept(0);
        return SideOf(axis, isMax: goal.Weights[axis] < 0);
    }

    private Goal GoalFor(RangeSide side) => Goal.Along(side.Position, least.Length, side.IsMax);

    private bool IsKnown(RangeSide side)
    {
        if (side.End is null && side.HasReachedDeclared)
            settled(side.Settle(side.Declared, side.Declared, isOutOfTime: false));
        return side.End is not null;
    }

    private void Settle(Goal goal, Answer answer)
    {
        var side = SideOf(goal);
        if (side.End is not null)
            return;
        var bound = side.BoundFrom(answer.Bound / goal.Weights[side.Position]);
        var value = answer.Termination.Reason == SolveStatus.Unbounded ? bound : side.Reached;
        var hasFailed =
            answer is { HasSolution: false, Termination.Reason: SolveStatus.Failed or SolveStatus.Infeasible };
        var isOutOfTime = value != bound && answer.Termination.IsOutOfTime;
        settled(side.Settle(value, bound, hasFailed ? null : isOutOfTime));
    }
}
