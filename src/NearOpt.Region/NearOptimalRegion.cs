namespace NearOpt.Infrastructure;

/// <summary>The region as methods see it: scaled units outside, the user's units inside.</summary>
public sealed class NearOptimalRegion : IRegion, IAxisRanges, IDisposable
{
    private readonly SearchSetup setup;
    private readonly RegionContext context;
    private readonly WorkerPool pool;
    private readonly List<ImmutableArray<double>> found = [],
        unscaledFound = [];
    private readonly List<SearchRecord> searches = [];
    private double looseness;

    /// <summary>Finds the open axes, and the ranges if axes are scaled by them. Both can take solves.</summary>
    public NearOptimalRegion(RegionShape shape, Optimum optimum, RegionContext context)
    {
        var (solver, cancellation, memory) = (context.Solver, context.Cancellation, context.History);
        if (
            shape.Settings.Resolve == ResolveMode.Cuts
            && CutPlan.Obstacle(shape.Constrained, Decomposition.DesignOf(shape.Constrained, shape.Axes), solver)
                is { } obstacle
        )
            context.Log.Warn(
                $"\"resolve\": \"cuts\" does not apply, because {obstacle}. Each search solves the whole model."
            );
        (Shape, this.context, setup) = (shape, context, SearchSetup.Create(shape, optimum, solver, cancellation));
        var open = OpenAxes.Find(shape, solver, cancellation);
        int[] all = [.. Enumerable.Range(0, shape.Axes.Count)];
        ImmutableArray<Axis> axes =
        [
            .. all.Select(i =>
                shape.Axes.Describe(i, shape.Model) with
                {
                    IsOpenBelow = open.Below[i],
                    IsOpenAbove = open.Above[i],
                }
            ),
        ];
        pool = new(setup, cancellation);
        UnscaledRanges = new(axes, setup, pool, memory.RangeEnds, end => context.Listener?.RangeEndSettled(end));
        foreach (var point in memory.Alternatives)
            UnscaledRanges.Observe(null, new(SearchStatus.Solved) { Point = point });
        try
        {
            Scaling = new(
                axes,
                shape.Settings.ScaleByRange && FindRanges() is var (minima, maxima)
                    ? AxisScaling.Widths(minima, maxima)
                    : Arrays.Filled(all.Length, 1.0)
            );
        }
        catch
        {
            pool.Dispose();
            throw;
        }
        Optimum = ToSolution(Answer.Solved(shape, optimum.Values));
        foreach (var point in memory.Alternatives.Prepend(shape.OptimumPoint))
            AddFound(point);
        searches.AddRange(
            memory.Searches.Select(search => new SearchRecord(
                Scaling.Multiply(search.Weights),
                search.Bound,
                Scaling.Divide(search.Point)
            ))
        );
    }

    public RegionShape Shape { get; }

    internal AxisScaling Scaling { get; }

    internal AxisRanges UnscaledRanges { get; }

    public ImmutableArray<Interval>? KnownRanges =>
        UnscaledRanges.Complete is { } ends
            ? [.. ends.Chunk(2).Select(pair => new Interval(pair[0].Value, pair[1].Value))]
            : null;

    public Interval DeclaredRange(int axis) =>
        new(UnscaledRanges.Declared(axis).Lower, UnscaledRanges.Declared(axis).Upper);

    public LinearModel Model => Shape.Model;

    public ImmutableArray<Axis> Axes => Scaling.Axes;

    public Solution Optimum { get; }

    public IReadOnlyList<ImmutableArray<double>> Found => found.AsReadOnly();

    public IReadOnlyList<SearchRecord> Searches => searches.AsReadOnly();

    public IAxisRanges Ranges => this;

    /// <summary>The number of the solution that this one repeats, or of the alternative that it now is.</summary>
    public (int Id, bool IsNew) Accept(Solution solution)
    {
        if (Points.IndexOfSame(unscaledFound, solution.UnscaledPoint().AsSpan()) is >= 0 and var same)
            return (same, false);
        AddFound(solution.UnscaledPoint());
        return (found.Count - 1, true);
    }

    public bool IsNew(ReadOnlySpan<double> point) =>
        Points.IndexOfSame(unscaledFound, Scaling.Multiply(Scaling.Checked(point, "value").Freeze()).AsSpan()) < 0;

    public void AllowRoughSearches()
    {
        const int LargeModel = 2000;
        const double Share = 0.2;
        looseness = Model.HasIntegers && Model.Rows.Values.Length > LargeModel ? Share : 0;
    }

    public SearchResult Search(ReadOnlySpan<double> weights) =>
        SearchEach([
                [.. weights],
            ])
            .Single();

    public IEnumerable<SearchResult> SearchEach(IEnumerable<ImmutableArray<double>> weights)
    {
        var dropped = new HashSet<Goal>(ReferenceEqualityComparer.Instance);
        return Run(
            weights.Select(asked =>
            {
                var goal = new Goal(Scaling.Usable(asked.AsSpan()))
                {
                    Tolerance = Math.Max(looseness, Shape.Settings.Tolerance),
                };
                if (IsZero(goal.Weights) && !IsZero(asked))
                    dropped.Add(goal);
                return goal;
            }),
            goal =>
                dropped.Remove(goal)
                    ? new(SearchStatus.Unbounded) { Reason = "its weights push only along open axes" }
                    : Known(goal)
        );
    }

    public SearchResult SearchMinimax(IReadOnlyList<AffineTerm> terms)
    {
        ArgumentOutOfRangeException.ThrowIfZero(terms.Count);
        if (!terms.All(term => double.IsFinite(term.Constant)))
            throw new ArgumentException("it gave a term whose constant is not finite");
        return terms.Count == 1
            ? Search(terms[0].Weights.AsSpan())
            : SearchGroups([
                [.. terms.Select(ToSparse)],
            ]);

        SparseTerm ToSparse(AffineTerm term)
        {
            var weights = Scaling.Usable(term.Weights.AsSpan());
            int[] used = [.. Enumerable.Range(0, weights.Length).Where(i => weights[i] != 0)];
            return new(used, [.. used.Select(i => weights[i])], term.Constant);
        }
    }

    public SearchResult SearchNearest(ReadOnlySpan<double> target, ReadOnlySpan<double> weights)
    {
        var (aim, sizes) = (Scaling.Checked(target, "target"), Scaling.Checked(weights, "weight"));
        if (sizes.Any(size => size < 0))
            throw new ArgumentException("it gave a negative weight for a distance");
        return SearchGroups([
            .. Enumerable
                .Range(0, aim.Length)
                .Where(i => sizes[i] > 0)
                .Select(i => ImmutableArray.Create(Side(i, 1), Side(i, -1))),
        ]);

        SparseTerm Side(int axis, double sign) =>
            new([axis], [sign * sizes[axis] / Axes[axis].Scale], -sign * sizes[axis] * aim[axis]);
    }

    public SearchResult Verify(ReadOnlySpan<double> values)
    {
        var tidy = Answer.Check(Shape, Verifier.Tidy(Shape.Constrained, values));
        var answer = tidy.Status == SearchStatus.Solved ? tidy : Answer.Check(Shape, values);
        return HostSide.SearchResult(
            answer.Status,
            answer.Status == SearchStatus.Solved ? ToSolution(answer) : null,
            new() { Reason = answer.Reason }
        );
    }

    public ImmutableArray<double> Minima(IReadOnlyList<int> axes) =>
        [.. UnscaledRanges.Ends(axes, isMax: false).Zip(axes, (end, i) => end / Axes[i].Scale)];

    public ImmutableArray<double> Maxima(IReadOnlyList<int> axes) =>
        [.. UnscaledRanges.Ends(axes, isMax: true).Zip(axes, (end, i) => end / Axes[i].Scale)];

    /// <summary>Both unscaled ends of every axis.</summary>
    public (ImmutableArray<double> Minima, ImmutableArray<double> Maxima) FindRanges()
    {
        // Greatest ends first: their solutions put many other axes at their lower bounds, which saves those solves.
        int[] all = [.. Enumerable.Range(0, Shape.Axes.Count)];
        var maxima = UnscaledRanges.Ends(all, isMax: true);
        return (UnscaledRanges.Ends(all, isMax: false), maxima);
    }

    public void Dispose() => pool.Dispose();

    private static bool IsZero(ImmutableArray<double> weights) => weights.All(weight => weight == 0);

    private void AddFound(ImmutableArray<double> unscaled)
    {
        unscaledFound.Add(unscaled);
        found.Add(Scaling.Divide(unscaled));
    }

    private SearchResult SearchGroups(ImmutableArray<ImmutableArray<SparseTerm>> groups) =>
        Run(
                [
                    new(new double[Axes.Length].Freeze())
                    {
                        Groups = groups,
                        Tolerance = Math.Max(looseness, Shape.Settings.Tolerance),
                    },
                ],
                Known
            )
            .Single();

    private Answer? Known(Goal goal)
    {
        if (!goal.IsLinear)
            return null;

        // Without weights every solution is as good as any other, and the cheapest is the natural one.
        if (IsZero(goal.Weights))
            return setup.Anchor with { Bound = 0 };
        return
            context.History.Archive?.Find(goal.Weights) is var (values, bound)
            && Answer.Check(Shape, values) is { Status: SearchStatus.Solved } answer
            ? answer with
            {
                Bound = bound,
            }
            : null;
    }

    private IEnumerable<SearchResult> Run(IEnumerable<Goal> goals, Func<Goal, Answer?> known)
    {
        foreach (var (goal, answer) in pool.Run(goals, known))
        {
            var result = HostSide.SearchResult(
                answer.Status,
                answer.Status == SearchStatus.Solved ? ToSolution(answer) : null,
                new()
                {
                    UnscaledWeights = goal.IsLinear ? goal.Weights : [],
                    Weights = goal.IsLinear ? Scaling.Multiply(goal.Weights) : [],
                    Bound = goal.IsLinear ? answer.Bound : double.NegativeInfinity,
                    IsCutShort = answer.IsCutShort,
                    Reason = answer.Reason,
                    Seconds = answer.Seconds,
                }
            );
            UnscaledRanges.Observe(goal, answer);
            if (result.Solution is { } solution)
                searches.Add(new(result.Weights, result.Bound, solution.Point));
            context.Listener?.Searched(result);
            yield return result;
        }
    }

    private Solution ToSolution(Answer answer) =>
        HostSide.Solution(
            answer.Values,
            Shape.Objective.ValueOf(answer.Values.AsSpan()),
            answer.Point,
            Scaling.Divide(answer.Point)
        );
}
