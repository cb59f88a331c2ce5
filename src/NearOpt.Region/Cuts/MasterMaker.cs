namespace NearOpt.Region;

/// <summary>States a region's queries as master problems. It does not change, so workers share it.</summary>
internal sealed class MasterMaker
{
    // An exact search goes on to a vertex once its bounds are within this share of its gain.
    private const double ExactSearch = 1e-5;

    // An end of a range decides whether an axis is needed, so it must come nearer than noise even with no vertex.
    private const double ExactRange = Tolerances.Noise / 2;

    // A trim goes on to a vertex within this share of the room under the budget.
    private const double ExactTrim = 1e-5;

    // An evaluated cost counts as exact to this share of the room, within what rounding and the verifier allow.
    private const double NoiseInRoom = 5e-8;

    // A rough search would pay the whole room for this share of what its goal could lose, and no more. So it stops at a
    // lean plan even where its goal is gone before the budget is.
    private const double LeastWorthwhileGain = 0.02;

    // Whole units cost more than their relaxation, and this share of the room is kept to pay for that.
    private const double RoundingReserve = 0.1;

    private readonly SearchSetup setup;
    private readonly (double[] Design, double Cost) anchor;
    private readonly double budget;
    private readonly double costNoise;

    // The axes over a design, and what the fixed variables add to them.
    private readonly AxisSet axes;
    private readonly ImmutableArray<double> origin;

    public MasterMaker(SearchSetup setup, Decomposition parts)
    {
        this.setup = setup;
        Parts = parts;
        anchor = DesignOf(setup.Anchor);
        budget = Math.Max(anchor.Cost, parts.CostOf(setup.Shape.Budget));
        (var sums, origin) = parts.Restate(setup.Shape.Axes.Terms);
        axes = new(setup.Shape.Axes.Names, sums);
        costNoise = Math.Clamp(
            NoiseInRoom * Room,
            Tolerances.Zero * Math.Abs(budget),
            Tolerances.Strict * Math.Abs(budget)
        );
    }

    public Decomposition Parts { get; }

    private double Room => budget - anchor.Cost;

    private double RoughWaste => Query.RoughWaste * Room;

    /// <summary>A solution's design and total cost.</summary>
    public (double[] Design, double Cost) DesignOf(Answer answer) =>
        (Parts.DesignOf(answer.Values), Parts.CostOf(setup.Shape.Objective.ValueOf(answer.Values.AsSpan())));

    public double[] PointOf(double[] design) => [.. axes.PointOf(design).Zip(origin, (own, held) => own + held)];

    /// <summary>The least of the query's goal within the budget.</summary>
    public MasterProblem Search(Query query)
    {
        var goal = query.Goal.From(origin);
        var factor = goal.Normaliser(axes);
        var draft = new ModelDraft(Parts.DesignModel);
        goal.Impose(draft, axes, factor);
        var problem = Within(budget, draft) with
        {
            Known = [anchor],
            Reference = factor * (goal.ValueAt(axes.PointOf(anchor.Design)) - goal.Constant),
            AbsoluteGap = Tolerances.Zero * (1 + anchor.Design.Sum(Math.Abs)),
        };
        if (!query.IsRough)
            return problem with
            {
                RelativeGap = Math.Max(query.Purpose == Purpose.Range ? ExactRange : ExactSearch, query.Tolerance),
                EndsAtVertex = query.Tolerance == 0,
            };

        // By the budget's price, a plan with no more of any axis can save at most the gap, as a cost.
        var weight = factor * LeastWorthwhileGain * setup.Reducible(query.Goal) / Room;
        return problem with
        {
            Model = WithTieBreak(problem.Model, weight),
            CostWeight = weight,
            Reference = problem.Reference + weight * anchor.Cost,
            CostGap = RoughWaste,
            Integers = Parts.Integers,
            Reserve = Parts.Integers.IsEmpty ? 0 : RoundingReserve * Room,
            RemovesRemnants = true,
            MayBeDropped = true,
        };
    }

    /// <summary>
    /// An answer to a <see cref="Search"/>, with that problem's bound and price in the goal's own units.
    /// </summary>
    public Answer WithBoundOf(Answer answer, Query query, BendersResult result)
    {
        var goal = query.Goal.From(origin);
        var factor = goal.Normaliser(axes);
        answer = answer.WithBound(query.IsRough ? null : goal.Constant + result.Termination.Bound / factor);
        return answer with { BudgetWorth = result.BudgetPrice * Room / factor };
    }

    /// <summary>
    /// A formulation that has the cost in no row. Its objective is the problem's divided by the factor, plus the
    /// constant.
    /// </summary>
    public (MasterProblem Problem, double Factor, double Constant) Formulated(Formulation own, Answer? start)
    {
        var draft = new ModelDraft(Parts.DesignModel);
        var constant = own.Impose(draft, axes.Terms, origin) - own.CostWeight * anchor.Cost / Room;
        var factor = own.CostWeight > 0 ? 1 : 1 / Math.Max(Tolerances.Zero, draft.Costs.Max(Math.Abs));
        var model = draft.Build();
        model = model.With(costs: [.. model.Costs.Select(cost => factor * cost)]);
        var (weight, isExact) = (own.CostWeight / Room, own.Accuracy == 0);
        double[] usual = [.. anchor.Design.Zip(model.Costs, (size, cost) => size * cost)];
        var problem = Within(Math.Min(budget, anchor.Cost + own.MostSpent * Room), new(model.Relaxed())) with
        {
            Integers = [.. Enumerable.Range(0, model.VariableCount).Where(k => model.IsInteger[k])],
            CostWeight = weight,
            Known = start is null ? [anchor] : [anchor, DesignOf(start)],
            Reference = usual.Sum() + weight * anchor.Cost,
            RelativeGap = model.HasIntegers ? Tolerances.MipGap : 0,
            AbsoluteGap = Tolerances.Solver * (usual.Sum(Math.Abs) + (weight > 0 ? 0 : 1)),
            CostGap = (isExact ? ExactTrim : own.Accuracy) * Room,
            EndsAtVertex = isExact,
        };
        return (problem, factor, constant);
    }

    /// <summary>The least cost under the query's ceilings.</summary>
    public MasterProblem Cheapest(Query query)
    {
        var exact = new MasterProblem(Ceilings(query).Build())
        {
            CostWeight = 1,
            Cutoff = budget + costNoise,
            TooDear = budget + Room,
            AbsoluteGap = Math.Max(ExactTrim * Room, costNoise),
            EndsAtVertex = true,
            Known = query.Start is { } start ? [anchor, DesignOf(start)] : [anchor],
        };
        if (!query.IsRough)
            return exact;
        return exact with
        {
            Model = WithTieBreak(exact.Model, costWeight: 1),
            AbsoluteGap = Math.Max(RoughWaste, costNoise),
            EndsAtVertex = false,
            Integers = Parts.Integers,
            RemovesRemnants = true,
            MayBeDropped = true,
        };
    }

    /// <summary>The least of the query's goal among the designs that are as cheap as the cheapest.</summary>
    public MasterProblem Tie(Query query, (double[] Design, double Cost) cheapest)
    {
        var factor = query.Goal.Normaliser(axes);
        var draft = Ceilings(query);
        query.Goal.Impose(draft, axes, factor);

        // The equally cheap designs have no inside to stabilise from.
        return Within(cheapest.Cost + costNoise / 2, draft) with
        {
            Known = [cheapest],
            AbsoluteGap = factor * Query.LeastTieGain,
            IsStabilised = false,
        };
    }

    // A variable behind the axes that costs nothing would otherwise be left at any size.
    private LinearModel WithTieBreak(LinearModel model, double costWeight)
    {
        var share = costWeight * Query.RoughTieBreak * Room / anchor.Design.Length;
        var usual = Math.Max(1, anchor.Design.Average(Math.Abs));
        return model.With(costs: [.. model.Costs.Select((cost, k) => cost + (IsFree(k) ? share / usual : 0))]);

        bool IsFree(int k) =>
            Parts.DesignModel.Costs[k] == 0 && axes.Terms.Columns.Contains(k) && double.IsFinite(model.Lower[k]);
    }

    private MasterProblem Within(double most, ModelDraft draft) =>
        new(draft.Build())
        {
            Budget = most,
            CostNoise = costNoise,
            TooDear = most + Room,
        };

    private ModelDraft Ceilings(Query query)
    {
        var own = Parts.DesignModel;
        var draft = new ModelDraft(own.With(costs: new double[own.VariableCount].Freeze()));
        query.AddCeilings(draft, axes, origin.AsSpan());
        return draft;
    }
}
