namespace NearOpt.Reporting;

/// <summary>
/// Chooses each stored solution's share where costs are quadratic, so that a mix costs less than the mean of its parts.
/// The mixes are then a small quadratic model of their own, and the aim is one search of its region.
/// </summary>
internal sealed class QuadraticMixFinder(ResultFolder folder, RegionShape shape, List<AlternativeRow> rows)
{
    private bool IsMaximised => shape.Model.Sense == ObjectiveSense.Maximize;

    /// <summary>The best mix by the aim, and of those the cheapest; null if none meets the conditions.</summary>
    /// <exception cref="InputException">The question asks for a worse objective, which is not convex.</exception>
    public double[]? Mix(IReadOnlyList<Condition> conditions, Aim? aim, RegionContext context)
    {
        var onObjective = conditions.Where(condition => condition.Quantity.Axis is null).ToList();
        RefuseWorsening(onObjective, aim);
        var mixes = ModelOfMixes(conditions.Except(onObjective));
        var axes = AxisOf(aim);
        var settings = new RegionSettings { Cheapest = true };
        Optimum cheapest;
        try
        {
            cheapest = OptimumSearch.Find(mixes, axes, settings, context);
        }
        catch (NoOptimumException)
        {
            return null;
        }

        if (!onObjective.TrueForAll(condition => condition.HoldsIn(new(-1, cheapest.Value, []))))
            return null;
        if (aim?.Quantity.Axis is null)
            return SharesIn(cheapest.Values);

        var budget = IsMaximised
            ? Math.Min(cheapest.Value, onObjective.Select(condition => condition.Min).Append(shape.Budget).Max())
            : Math.Max(cheapest.Value, onObjective.Select(condition => condition.Max).Append(shape.Budget).Min());
        using var region = new NearOptimalRegion(
            new(mixes, axes, settings, cheapest.Values, budget),
            cheapest,
            context
        );
        return region.Search([1]).Solution is { } best
            ? SharesIn(best.Values)
            : throw HostSide.PluginFault("The solver could not find a mix.");
    }

    private void RefuseWorsening(List<Condition> onObjective, Aim? aim)
    {
        var asksForWorse = onObjective.Exists(condition =>
            double.IsFinite(IsMaximised ? condition.Max : condition.Min)
        );
        if (asksForWorse || (aim is { Quantity.Axis: null } && aim.IsMax != IsMaximised))
        {
            throw new InputException(
                "With quadratic costs, a blend can ask for a better objective, but not for a worse one. "
                    + $"Use 'objective{(IsMaximised ? ">=" : "<=")}', or bound an axis."
            );
        }
    }

    // The shares, which bear the linear costs, and then each variable that the quadratic costs name.
    private LinearModel ModelOfMixes(IEnumerable<Condition> conditions)
    {
        var model = shape.Model;
        int[] named =
        [
            .. model.QuadraticCosts.SelectMany(term => new[] { term.First, term.Second }).Distinct().Order(),
        ];
        var draft = new ModelDraft();
        var parts = new List<double[]>();
        foreach (var values in rows.Select(row => folder.ReadSolution(row.Id, model)))
        {
            draft.AddVariable(0, 1, cost: model.Costs.Zip(values, (cost, value) => cost * value).Sum());
            parts.Add([.. named.Select(j => values[j])]);
        }

        AddRow(draft, rows.Select(_ => 1.0), 1, 1);
        foreach (var condition in conditions)
            AddRow(draft, rows.Select(condition.Quantity.ValueIn), condition.Min, condition.Max);
        var positions = new Dictionary<int, int>();
        foreach (var (k, variable) in named.Index())
        {
            double[] values = [.. parts.Select(part => part[k])];
            positions[variable] = draft.AddVariable(values.Min(), values.Max());
            draft.AddTerm(positions[variable], -1);
            AddRow(draft, values, 0, 0);
        }

        var terms = model.QuadraticCosts.Select(term =>
            term with
            {
                First = positions[term.First],
                Second = positions[term.Second],
            }
        );
        return draft.Build().With(model.Sense, model.Constant, quadraticCosts: [.. terms]);
    }

    private static void AddRow(ModelDraft draft, IEnumerable<double> perShare, double lower, double upper)
    {
        draft.AddDense([.. perShare]);
        draft.EndRow(lower, upper);
    }

    private AxisSet AxisOf(Aim? aim)
    {
        var draft = new ModelDraft();
        AddRow(draft, rows.Select(row => aim?.LossIn(row) ?? 1), 0, 0);
        return new(["aim"], draft.Build().Rows);
    }

    private double[] SharesIn(ImmutableArray<double> values) => MixFinder.Normalised(values[..rows.Count]);
}
