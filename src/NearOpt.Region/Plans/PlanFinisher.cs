namespace NearOpt.Region;

/// <summary>
/// Rids a solution of the waste that a search has no reason to avoid: it makes the plan the cheapest with its axis
/// values, or lean. It does not change, so workers share it.
/// </summary>
internal sealed class PlanFinisher
{
    // A plan counts as the cheapest when no other can save more than this share of the room under the budget.
    private const double MostWaste = 1e-3;

    // A search that must be trimmed leaves the trim the rest of its time limit.
    private const double SearchingTime = 0.8;

    // Where only the axes are held, a MILP's other integers get this many nodes to find a cheaper plan.
    private const int MostNodesWithAxesHeld = 1000;

    // An axis that is nearly zero must not outweigh the others in a tie, so its size is at least this share of theirs.
    private const double LeastSize = 1e-3;

    private readonly SearchSetup setup;
    private readonly ImmutableArray<Axis> axes;
    private readonly bool axesFixCost;

    /// <param name="setup">The region.</param>
    /// <param name="axes">Unscaled.</param>
    public PlanFinisher(SearchSetup setup, ImmutableArray<Axis> axes)
    {
        this.setup = setup;
        this.axes = axes;
        axesFixCost = AxesFixCost(setup.Shape);
    }

    /// <summary>False when every solution is a finished plan as it stands.</summary>
    public bool HasWork => IsLean || (setup.Shape.Settings.Cheapest && !axesFixCost);

    private bool IsLean => setup.Shape.Settings.Lean;

    /// <summary>A search, with its solution finished.</summary>
    public Job Search(Query query) =>
        (searcher, limits) =>
        {
            var found = searcher.Ask(query, IsLean ? limits.ShareOfTime(SearchingTime) : limits);
            return Finish(setup.WithoutBudgetNoise(found), query.Goal)(searcher, limits);
        };

    /// <summary>
    /// A search for a formulation, with its solution finished as far as that keeps its rows and its value.
    /// </summary>
    public Job Solve(Formulation own) =>
        (searcher, limits) =>
        {
            var found = searcher.Ask(Query.For(own), limits);
            var weights = own.Model.Costs;
            var asksCheapest = own.CostWeight > 0 && weights.Count(weight => weight != 0) == 1;
            if (!HasWork || !found.HasSolution || asksCheapest || own.CostWeight < 0)
                return found;

            var trim = found
                .Point.Index()
                .Aggregate(own.CheapestAsGoodAs(found.Own), (rows, axis) =>
                    rows.With(new(axis.Index, IsLean ? double.NegativeInfinity : axis.Item, axis.Item))
                );
            return Trimmed(found, searcher.Ask(Query.For(trim) with { Start = found }, limits));
        };

    /// <summary>The lean plan with no more of any axis than a point.</summary>
    public Job Below(ImmutableArray<double> ceiling, bool isRough) =>
        (searcher, limits) => searcher.Ask(LeanBelow(ceiling) with { IsRough = isRough }, limits);

    /// <summary>The answer with its solution finished. A solve that fails leaves the solution as it was.</summary>
    /// <param name="found">With or without a solution.</param>
    /// <param name="goal">What it answered, if it came from a search.</param>
    public Job Finish(Answer found, Goal? goal = null) =>
        (searcher, limits) =>
        {
            if (!HasWork || !found.HasSolution || found.IsLean || TrimFor(found, goal) is not { } trim)
                return found;
            var trimmed = searcher.Ask(trim, limits);
            var isBetter = trimmed.HasSolution && Improves(trimmed, found, trim);
            return Trimmed(found, isBetter ? trimmed : new(trimmed.Termination));
        };

    /// <summary>A search's ending and proofs, with the trim's solution if it has one.</summary>
    public static Answer Trimmed(Answer found, Answer trimmed)
    {
        var plan = trimmed.HasSolution ? trimmed : found;
        var both = found.Termination with
        {
            Seconds = found.Termination.Seconds + trimmed.Termination.Seconds,
            Work = found.Termination.Work + trimmed.Termination.Work,
        };
        return found with
        {
            Values = plan.Values,
            Point = plan.Point,
            Own = plan.Own,
            Termination = both,
            Trim = trimmed.Termination,
        };
    }

    private Query LeanBelow(ImmutableArray<double> ceiling) =>
        new(Purpose.Trim, new(TieBreak(ceiling))) { Ceiling = ceiling };

    // Null when the search itself has proven that nothing is wasted.
    private Query? TrimFor(Answer found, Goal? goal)
    {
        var isCheapest = goal is not null && IsProvenCheapest(found, goal);
        if (!IsLean)
        {
            var held = new Query(Purpose.Trim, Goal.None)
            {
                Ceiling = found.Point,
                HoldsAxes = true,
                Start = found,
            };
            return isCheapest ? null : held with { NodeLimit = MostNodesWithAxesHeld };
        }

        // Less of an axis cannot raise a sum without negative weights, so the proof covers such plans too.
        isCheapest &= goal is { IsLinear: true };
        if (
            isCheapest
            && Enumerable.Range(0, axes.Length).All(i => goal!.Weights[i] > 0 || found.Point[i] <= axes[i].Lower)
        )
            return null;
        return LeanBelow(found.Point) with { Start = found, IsStartCheapest = isCheapest };
    }

    // Money saved on an equally good plan would buy gain at the budget's price, and the search has left hardly any.
    private bool IsProvenCheapest(Answer found, Goal goal)
    {
        var value = goal.ValueAt(found.Point);
        var gain = Math.Abs(goal.ValueAt(setup.Anchor.Point) - value);
        var gainLeft = Math.Max(value - found.Bound, Tolerances.Noise * gain);
        return gainLeft > 0 && gainLeft <= MostWaste * found.BudgetWorth;
    }

    private bool Improves(Answer finished, Answer found, Query trim)
    {
        var objective = setup.Shape.Objective;
        var change = objective.PaidBy(finished.Values.AsSpan()) - objective.PaidBy(found.Values.AsSpan());
        var isCheaper = Objective.Sign(setup.Shape.Model) * change < -objective.NoiseAt(found.Values.AsSpan());
        return isCheaper || trim.WinsTie(finished.Point.AsSpan(), found.Point.AsSpan());
    }

    // Each axis counts by the share of it that goes. One that can fall without end cannot be made smallest.
    private ImmutableArray<double> TieBreak(ImmutableArray<double> point)
    {
        double[] sizes = [.. point.Zip(setup.Anchor.Point, (own, usual) => Math.Max(Math.Abs(own), Math.Abs(usual)))];
        double[] used = [.. sizes.Where(size => size > 0).Order()];
        var floor = used.Length > 0 ? LeastSize * used[used.Length / 2] : 1;
        return [.. sizes.Zip(axes, (size, axis) => axis.IsOpenBelow ? 0 : 1 / Math.Max(size, floor))];
    }

    private static bool AxesFixCost(RegionShape shape)
    {
        var (model, terms) = (shape.Constrained, shape.Axes.Terms);
        var alone = Enumerable.Range(0, shape.Axes.Count).Where(i => terms.ColumnsOf(i).Length == 1);
        var held = alone.Select(i => terms.ColumnsOf(i)[0]).ToHashSet();
        return Enumerable.Range(0, model.VariableCount).All(j => model.Costs[j] == 0 || IsHeld(j))
            && model.QuadraticCosts.All(term => IsHeld(term.First) && IsHeld(term.Second));

        bool IsHeld(int variable) => model.Lower[variable] == model.Upper[variable] || held.Contains(variable);
    }
}
