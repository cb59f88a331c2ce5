using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>
/// Gives a plan the cheapest dispatch in each scenario. The stack's objective sees only the worst scenario, so a search
/// leaves the others to waste whatever keeps them below it.
/// </summary>
internal sealed class Redispatcher(ScenarioStack stack, ScenarioSolver solver, ILogger log)
{
    /// <summary>Limits bind the searches, not the optimum.</summary>
    public Optimum Settle(Optimum optimum)
    {
        var values = Settle(optimum.Values, new RegionSettings());
        return optimum with { Values = values, Value = new Objective(stack.Model).ValueOf(values.AsSpan()) };
    }

    /// <summary>The plan with the same design, whose objective is its true worst regret.</summary>
    public Solution Settle(Solution plan, RegionShape shape)
    {
        var values = Settle(plan.Values, shape.Settings);
        return HostSide.Solution(values, shape.Objective.ValueOf(values.AsSpan()), plan.UnscaledPoint(), plan.Point);
    }

    private ImmutableArray<double> Settle(ImmutableArray<double> values, RegionSettings region)
    {
        var found = stack.Split(values);
        var cheapest = solver.Each([.. Enumerable.Range(0, found.Length)], s => Cheapest(s, found[s], region));
        return stack.Join(cheapest).Freeze();
    }

    private double[] Cheapest(int s, double[] found, RegionSettings region)
    {
        var scenario = stack.Scenarios[s];
        if (TryDispatch(s, found, region) is not { } solved)
        {
            log.Warn(
                $"A plan's dispatch in the scenario '{scenario.Name}' could not be solved again. "
                    + "It is verified, but a cheaper one may exist."
            );
            return found;
        }

        // A MIP gap or a time limit can leave the new solution the worse one.
        var saving = scenario.Objective.SolverValueOf(found) - scenario.Objective.SolverValueOf(solved);
        return saving >= 0 ? solved : found;
    }

    private double[]? TryDispatch(int s, double[] found, RegionSettings region)
    {
        var scenario = stack.Scenarios[s];
        try
        {
            return solver.Dispatch(scenario, scenario.DesignOf(found), WithLimits(s, region));
        }
        catch (PluginException error)
        {
            // The plan is good as it was found, and must not be lost with the solver's failure.
            log.LogDebug(error, "The dispatch failed.");
            return null;
        }
    }

    // A tracked quantity is of one scenario, or of the design alone.
    private LinearModel? WithLimits(int s, RegionSettings region)
    {
        if (region.TrackedLimits.IsEmpty)
            return null;

        var (model, terms) = (stack.Scenarios[s].Model, region.Tracked.Terms);
        var positions = stack.Columns[s].Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var draft = new ModelDraft(model);
        foreach (var (quantity, min, max) in region.TrackedLimits)
        {
            var columns = terms.ColumnsOf(quantity).ToArray();
            if (!columns.All(positions.ContainsKey))
                continue;
            draft.AddTerms(Array.ConvertAll(columns, column => positions[column]), terms.ValuesOf(quantity));
            draft.EndRow(min, max);
        }
        return model.WithRowsOf(draft.Build());
    }
}
