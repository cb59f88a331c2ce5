namespace NearOpt.Infrastructure;

/// <summary>The region as methods see it: scaled units outside, the user's units inside.</summary>
public sealed class NearOptimalRegion : IRegion, IDisposable
{
    private readonly RegionContext context;
    private readonly SearchSetup setup;
    private readonly WorkerPool pool;
    private readonly AxisScaling scaling;
    private readonly QueryMaker queries;
    private readonly PlanFinisher finisher;
    private readonly FoundPlans found;
    private readonly List<SearchRecord> searches = [];

    /// <summary>Finds the open axes, and the ranges if the settings need them. Both can take solves.</summary>
    public NearOptimalRegion(RegionShape shape, Optimum optimum, RegionContext context)
    {
        Shape = shape;
        this.context = context;
        setup = CreateSetup(shape, optimum, context);
        var limits = context.Limits.Within(shape.Settings.TimeLimit);
        var axes = OpenAxes.Describe(setup.Bridged?.WithSquaresHeld() ?? shape, setup.Solver, limits);
        var policy = new EnginePolicy(shape.Model, shape.Axes, shape.Settings, context, setup);
        pool = new(policy, shape.Settings, context);
        var estimates =
            shape.Settings is { EstimatesRanges: true, Lean: true } && policy.PartsForEstimates is { } parts
                ? new RangeEstimates(setup, parts, pool).Of(axes, limits)
                : null;

        var history = context.History;
        UnscaledRanges = new(axes, setup, pool, history.RangeEnds, history.KeepsScale, end =>
            context.Listener?.RangeEndSettled(end)
        )
        {
            Estimates = estimates,
        };
        foreach (var point in history.Alternatives)
            UnscaledRanges.Observe(point);
        try
        {
            UnscaledRanges.Redo();
            var scales =
                shape.Settings.ScaleByRange && estimates is null
                    ? AxisScaling.Widths(UnscaledRanges.FindForScale())
                    : Arrays.Filled(axes.Length, 1.0);
            scaling = new(axes, scales);
            found = new(scaling, UnscaledRanges, shape.Settings.Distinct);
        }
        catch
        {
            pool.Dispose();
            throw;
        }

        queries = new(setup, scaling);
        finisher = new(setup, axes);
        Ranges = new ScaledRanges(UnscaledRanges, Axes);
        Optimum = ToSolution(Answer.Solved(shape, optimum.Values));
        foreach (var point in history.Alternatives.Prepend(shape.OptimumPoint))
            found.Add(point);
        foreach (var search in history.Searches)
            searches.Add(new(scaling.Multiply(search.Weights), search.Bound, scaling.Divide(search.Point)));
    }

    /// <summary>What a solution must meet.</summary>
    public RegionShape Shape { get; }

    /// <inheritdoc/>
    public LinearModel Model => Shape.Model;

    /// <inheritdoc/>
    public ImmutableArray<Axis> Axes => scaling.Axes;

    /// <inheritdoc/>
    public Solution Optimum { get; }

    /// <inheritdoc/>
    public IReadOnlyList<ImmutableArray<double>> Found => found.Scaled;

    /// <inheritdoc/>
    public IReadOnlyList<SearchRecord> Searches => searches.AsReadOnly();

    /// <inheritdoc/>
    public IAxisRanges Ranges { get; }

    /// <inheritdoc/>
    public bool IsLean => Shape.Settings.Lean;

    /// <summary>Cost curves, fronts and what-ifs. No method or listener hears of their searches.</summary>
    public TradeOffs TradeOffs => field ??= new(setup, pool, UnscaledRanges, finisher);

    /// <summary>Every unscaled axis's range; null while any would need a solve.</summary>
    public ImmutableArray<Interval>? KnownRanges => UnscaledRanges.Known;

    /// <summary>The names of the axes whose ranges a time limit has cut short.</summary>
    public IReadOnlyList<string> RangesOutOfTime => [.. UnscaledRanges.OutOfTime.Select(axis => Axes[axis].Name)];

    internal AxisRanges UnscaledRanges { get; }

    /// <summary>Every unscaled axis's range, which takes up to two solves each.</summary>
    public ImmutableArray<Interval> FindRanges() => UnscaledRanges.FindAll(leastFirst: Found.Count > 1);

    /// <summary>What the variables' bounds, the fixed values and the limits allow an unscaled axis.</summary>
    public Interval DeclaredRange(int axis) => UnscaledRanges.Declared(axis);

    /// <summary>
    /// Measures the region: for each weighted sum of the unscaled axes, its least value lies in the interval given.
    /// These searches are exact and take the weights as they are. No method, listener or range hears of them.
    /// </summary>
    public IEnumerable<Interval> Probe(IEnumerable<ImmutableArray<double>> weights)
    {
        var asked = weights.Select(own => new Goal(own));
        foreach (var (goal, answer) in pool.Run(asked, UnscaledRanges.Search, _ => null))
            yield return new(answer.Bound, answer.HasSolution ? goal.ValueAt(answer.Point) : double.PositiveInfinity);
    }

    /// <summary>A candidate that no search gave, made the cheapest or lean as the settings ask.</summary>
    public SearchResult Finish(SearchResult candidate)
    {
        var details = candidate.Details();
        if (!finisher.HasWork || details.IsSearched || candidate.Solution is not { } solution)
            return candidate;
        // Making a plan cheaper leaves its axes alone, so a repeated one is not worth the solve.
        if (!IsLean && found.IndexOf(solution.UnscaledPoint()) >= 0)
            return candidate;
        var answer = pool.Run(finisher.Finish(Answer.Solved(Shape, solution.Values)));
        return ToResult(answer, new() { IsSearched = true });
    }

    /// <summary>The number of the solution that this one repeats, or of the alternative that it now is.</summary>
    public (int Id, bool IsNew) Accept(Solution solution)
    {
        var same = found.IndexOf(solution.UnscaledPoint());
        if (same >= 0)
            return (same, false);
        found.Add(solution.UnscaledPoint());
        return (Found.Count - 1, true);
    }

    /// <inheritdoc/>
    public bool IsNew(ReadOnlySpan<double> point) => found.IndexOf(Unscaled(point)) < 0;

    /// <inheritdoc/>
    public void AllowRoughSearches() => queries.AllowRoughSearches();

    /// <inheritdoc/>
    public RegionQuery CreateQuery() => HostSide.RegionQuery(Axes, setup.Cheapest.Value, setup.ObjectivePerSpent);

    /// <inheritdoc/>
    public SearchResult Solve(RegionQuery query)
    {
        var own = new Formulation(query.ModelOf(), Axes.Length) { MostSpent = query.MostSpent };
        var answer = pool.Run(finisher.Solve(own));
        if (answer.Termination.Reason == SolveStatus.Unbounded)
            throw new ArgumentException(
                "the objective of its query falls without end. Bound its variables, or add a row"
            );
        UnscaledRanges.Observe(answer.Point);
        var reply = answer.HasSolution
            ? HostSide.QueryAnswer(query, answer.Own, own.ValueOf(answer.Own), answer.Termination, answer.Duals)
            : null;
        return Record(answer, new() { Answer = reply }, isQuery: true);
    }

    /// <inheritdoc/>
    public SearchResult Search(ReadOnlySpan<double> weights) =>
        SearchEach([
                [.. weights],
            ])
            .Single();

    /// <inheritdoc/>
    public IEnumerable<SearchResult> SearchEach(IEnumerable<ImmutableArray<double>> weights) =>
        Run(weights.Select(asked => queries.WeightedSum(asked.AsSpan())));

    /// <inheritdoc/>
    public IEnumerable<ImmutableArray<double>> Predict(IEnumerable<ImmutableArray<double>> weights) =>
        pool.Predict(weights.Select(asked => queries.WeightedSum(asked.AsSpan()))).Select(scaling.Divide);

    /// <inheritdoc/>
    public SearchResult SearchMinimax(IReadOnlyList<AffineTerm> terms)
    {
        ArgumentOutOfRangeException.ThrowIfZero(terms.Count);
        if (!terms.All(term => double.IsFinite(term.Constant)))
            throw new ArgumentException("it gave a term whose constant is not finite");
        return terms.Count == 1 ? Search(terms[0].Weights.AsSpan()) : Run([queries.Minimax(terms)]).Single();
    }

    /// <inheritdoc/>
    public SearchResult SearchNearest(ReadOnlySpan<double> target, ReadOnlySpan<double> weights) =>
        Run([queries.Nearest(target, weights)]).Single();

    /// <inheritdoc/>
    public SearchResult SearchLean(ReadOnlySpan<double> ceiling)
    {
        var answer = pool.Run(finisher.Below(Unscaled(ceiling), queries.IsRough));
        UnscaledRanges.Observe(answer.Point);
        return Record(answer, new());
    }

    /// <inheritdoc/>
    public SearchResult Verify(ReadOnlySpan<double> values) => ToResult(Answer.CheckTidied(Shape, values), new());

    /// <inheritdoc/>
    public void Dispose() => pool.Dispose();

    private static SearchSetup CreateSetup(RegionShape shape, Optimum optimum, RegionContext context)
    {
        var cheapest = OptimumSearch.Within(shape, optimum, context);
        var limits = context.Limits.Within(shape.Settings.TimeLimit);
        return new(shape, context.ScalingSolver, cheapest)
        {
            Bridged = shape.Model.IsLinear ? null : new(shape, cheapest.Values, context.ScalingSolver, limits),
        };
    }

    private static SearchStatus StatusOf(Answer answer) =>
        answer.Termination.Reason switch
        {
            _ when answer.HasSolution => SearchStatus.Solved,
            SolveStatus.Unbounded => SearchStatus.Unbounded,
            SolveStatus.LimitReached => SearchStatus.TimeLimit,
            _ => SearchStatus.Rejected,
        };

    private ImmutableArray<double> Unscaled(ReadOnlySpan<double> point) =>
        scaling.Multiply(scaling.Checked(point, "value").Freeze());

    private IEnumerable<SearchResult> Run(IEnumerable<Query> asked)
    {
        foreach (var (query, answer) in pool.Run(asked, finisher.Search, WithoutSolving))
        {
            UnscaledRanges.Observe(query, answer);
            var weights = query.Goal.IsLinear ? query.Goal.Weights : [];
            yield return Record(answer, new() { UnscaledWeights = weights, Weights = scaling.Multiply(weights) });
        }
    }

    private SearchResult Record(Answer answer, SearchDetails details, bool isQuery = false)
    {
        details = details with { IsSearched = true };
        var result =
            isQuery && answer.Termination.Reason == SolveStatus.Infeasible
                ? HostSide.SearchResult(
                    SearchStatus.Infeasible,
                    null,
                    details with
                    {
                        Termination = answer.Termination with { Detail = "no plan meets the rows of its query" },
                    }
                )
                : ToResult(answer, details);
        if (result.Solution is { } solution)
            searches.Add(new(result.Weights, result.Bound, solution.Point));
        context.Listener?.Searched(result);
        return result;
    }

    private Answer? WithoutSolving(Query query)
    {
        var goal = query.Goal;
        if (!goal.IsLinear)
            return null;
        if (goal.IsUnbounded)
            return new(new(SolveStatus.Unbounded) { Detail = "its weights push only along open axes" });
        // Without weights every solution is as good as any other, and the cheapest is the natural one.
        if (goal.Weights.All(weight => weight == 0))
            return setup.Anchor.WithBound(0);
        if (context.History.Archive?.Find(goal.Weights) is not { } stored)
            return null;
        var answer = Answer.Check(Shape, stored.Values);
        return answer.HasSolution ? answer.WithBound(stored.Bound) : null;
    }

    private SearchResult ToResult(Answer answer, SearchDetails details)
    {
        var status = StatusOf(answer);
        var ending =
            status == SearchStatus.TimeLimit
                ? answer.Termination with
                {
                    Detail = "it reached its limit before it had a verified solution",
                }
                : answer.Termination;
        var solution = answer.HasSolution ? ToSolution(answer) : null;
        return HostSide.SearchResult(status, solution, details with { Termination = ending, Trim = answer.Trim });
    }

    private Solution ToSolution(Answer answer) =>
        HostSide.Solution(
            answer.Values,
            Shape.Objective.ValueOf(answer.Values.AsSpan()),
            answer.Point,
            scaling.Divide(answer.Point)
        );
}
