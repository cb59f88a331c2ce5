using System.Numerics.Tensors;

namespace NearOpt.Infrastructure;

/// <summary>What it costs to move through a region. All values are in the user's units.</summary>
public sealed class TradeOffs
{
    // For each side of the anchor, where integers rule out a proof between the points.
    private const int EvenSteps = 5;

    private readonly SearchSetup setup;
    private readonly WorkerPool pool;
    private readonly AxisRanges ranges;
    private readonly PlanFinisher finisher;

    internal TradeOffs(SearchSetup setup, WorkerPool pool, AxisRanges ranges, PlanFinisher finisher) =>
        (this.setup, this.pool, this.ranges, this.finisher) = (setup, pool, ranges, finisher);

    private int AxisCount => setup.Shape.Axes.Count;

    /// <summary>The curve of an axis, which stops at the anchor on a side that is open.</summary>
    /// <returns>It is whole only if the ending is optimal.</returns>
    public (CostCurve Curve, Termination Ending) Curve(int axis)
    {
        var anchor = new CurvePoint(setup.Anchor.Point[axis], setup.Cheapest.Value);
        double[] ends = [ranges.Find([axis], isMax: false)[0], ranges.Find([axis], isMax: true)[0]];
        var noise = Tolerances.Noise * AxisNoise.SizeOf(ends[0], ends[1], anchor.Value);
        var sides = ends.Where(end => double.IsFinite(end) && Math.Abs(end - anchor.Value) > noise)
            .Select(end => setup.Shape.Model.IsDiscrete() ? EvenlyTo(axis, end) : ConvexTo(axis, end))
            .ToList();
        var points = sides.SelectMany(side => side.Points).Prepend(anchor).DistinctBy(point => point.Value);
        var ending = sides.Select(side => side.Trouble).FirstOrDefault(trouble => trouble is not null);
        return (
            new(setup.Shape.Axes.Names[axis], [.. points.OrderBy(point => point.Value)]),
            ending ?? Termination.Optimal
        );
    }

    /// <summary>A direction at several budgets, each finished as the run's plans are.</summary>
    /// <param name="weights">As a search has used them.</param>
    /// <param name="count">How many levels.</param>
    /// <param name="spacing">Of their budgets.</param>
    /// <param name="full">The exact plan at the full budget, if it is known.</param>
    /// <returns>There is a front only if the ending is optimal.</returns>
    public (Front? Front, Termination Ending) Front(
        ImmutableArray<double> weights,
        int count,
        LevelSpacing spacing,
        FrontLevel? full
    )
    {
        var levels = new List<FrontLevel>();
        Termination? trouble = null;
        if ((full ?? Level(1)) is not { } last)
            return (null, trouble!);
        var shares =
            spacing == LevelSpacing.Arc
                ? AlongArc(weights, last, count)
                : Enumerable.Range(1, count - 1).Select(k => (double)k / count);
        foreach (var share in shares)
        {
            if (Level(share) is not { } level)
                return (null, trouble!);
            levels.Add(level);
        }

        return (new(weights, spacing, [.. levels, last]), Termination.Optimal);

        FrontLevel? Level(double share)
        {
            var answer = pool.Run(finisher.Solve(Formulation.Of(weights) with { MostSpent = share }));
            trouble = answer.Termination;
            return answer.Termination.IsOptimal ? new(ObjectiveOf(answer), answer.Point) : null;
        }
    }

    /// <summary>The plan that is best by some weights under limits, and the cheapest of several.</summary>
    /// <param name="weights">Empty for the cheapest plan.</param>
    /// <param name="limits">On axes.</param>
    /// <param name="objective">What the model's own objective may be, beside the budget.</param>
    /// <returns>Without values if there is no such plan.</returns>
    public (ImmutableArray<double> Values, Termination Ending) WhatIf(
        ImmutableArray<double> weights,
        IEnumerable<Limit> limits,
        Interval objective
    )
    {
        double[] shares = [.. new[] { objective.Min, objective.Max }.Select(SpentAt).Order()];
        var aim = weights.IsEmpty ? Formulation.Cheapest(AxisCount) : Formulation.Of(weights);
        var own = limits.Aggregate(aim, (rows, limit) => rows.With(limit)) with { MostSpent = Math.Min(1, shares[1]) };
        if (shares[0] > 0)
            own = own.With([.. new double[AxisCount], 1], shares[0], double.PositiveInfinity);

        var found = Ask(Query.For(own));
        if (found.HasSolution && !weights.IsEmpty)
            found = PlanFinisher.Trimmed(found, Ask(Query.For(own.CheapestAsGoodAs(found.Own)) with { Start = found }));
        return (found.Values, found.Termination);
    }

    private (List<CurvePoint> Points, Termination? Trouble) ConvexTo(int axis, double end)
    {
        var sandwich = new Sandwich(Goal.Along(axis, AxisCount, isMax: false).Weights, setup.Anchor.Point[axis], end);
        sandwich.Trace(AskAll);
        return (
            [.. sandwich.Knots.Skip(1).Select(knot => new CurvePoint(sandwich.SumAt(knot), ObjectiveAt(knot.Spent)))],
            sandwich.Trouble
        );
    }

    // Where no plan has just that value, the cheapest beyond it stands in.
    private (List<CurvePoint> Points, Termination? Trouble) EvenlyTo(int axis, double end)
    {
        var from = setup.Anchor.Point[axis];
        var isWhole = setup.Shape.Axes.Describe(axis, setup.Shape.Model).IsInteger;
        var values = Enumerable
            .Range(1, EvenSteps)
            .Select(k => k == EvenSteps ? end : double.Lerp(from, end, (double)k / EvenSteps));
        double[] wanted = [.. values.Select(value => isWhole ? Math.Round(value) : value).Distinct()];
        var exact = AskAll(wanted.Select(value => Within(value, value)));
        var missed = wanted.Where((_, k) => exact[k].Termination.Reason == SolveStatus.Infeasible);
        var beyond = AskAll(
            missed.Select(value =>
                end < from ? Within(double.NegativeInfinity, value) : Within(value, double.PositiveInfinity)
            )
        );

        var answers = exact
            .Concat(beyond)
            .Where(answer => answer.Termination.Reason != SolveStatus.Infeasible)
            .ToList();
        var points = answers
            .Where(answer => answer.HasSolution)
            .Select(answer => new CurvePoint(answer.Point[axis], ObjectiveOf(answer)));
        return ([.. points], answers.Find(answer => !answer.Termination.IsOptimal)?.Termination);

        Formulation Within(double min, double max) => Formulation.Cheapest(AxisCount).With(new(axis, min, max));
    }

    // The budgets of all levels but the last.
    private IEnumerable<double> AlongArc(ImmutableArray<double> weights, FrontLevel last, int count)
    {
        var from = TensorPrimitives.Dot(weights.AsSpan(), setup.Anchor.Point.AsSpan());
        var to = TensorPrimitives.Dot(weights.AsSpan(), last.Point.AsSpan());
        var sandwich = new Sandwich(weights, from, to);
        if (to < from - Tolerances.Noise * Math.Abs(from))
            sandwich.Trace(AskAll);

        var (knots, top) = (sandwich.Knots, sandwich.Knots[^1].Spent);
        List<double> lengths = [0];
        foreach (var (near, far) in knots.Zip(knots.Skip(1)))
            lengths.Add(lengths[^1] + double.Hypot(far.Way - near.Way, top > 0 ? (far.Spent - near.Spent) / top : 0));
        return Enumerable
            .Range(1, count - 1)
            .Select(level => knots.Count > 1 ? SpentAfter(lengths[^1] * level / count) : (double)level / count);

        double SpentAfter(double length)
        {
            var k = lengths.FindIndex(reached => reached >= length);
            var share = (length - lengths[k - 1]) / (lengths[k] - lengths[k - 1]);
            return Math.Max(0, double.Lerp(knots[k - 1].Spent, knots[k].Spent, share));
        }
    }

    private Answer Ask(Query query) => pool.Run((searcher, limits) => searcher.Ask(query, limits));

    private List<Answer> AskAll(IEnumerable<Formulation> asked) =>
        [
            .. pool.Run(asked, own => (searcher, limits) => searcher.Ask(Query.For(own), limits), _ => null)
                .Select(solved => solved.Answer),
        ];

    private double ObjectiveOf(Answer answer) => setup.Shape.Objective.ValueOf(answer.Values.AsSpan());

    private double ObjectiveAt(double spent) =>
        spent >= 1 && setup.Room > 0
            ? setup.Shape.Budget
            : setup.Cheapest.Value + Math.Clamp(spent, 0, setup.Room > 0 ? 1 : 0) * setup.ObjectivePerSpent;

    private double SpentAt(double objective) => (objective - setup.Cheapest.Value) / setup.ObjectivePerSpent;
}
