namespace NearOpt.Benders;

/// <summary>
/// A first incumbent for a problem that no known design meets as it stands, because of further rows or variables. Cost
/// is convex, so a mix of feasible designs is feasible and costs at most the mix of their costs.
/// </summary>
internal static class BestMix
{
    /// <summary>Nothing if no mix meets the rows.</summary>
    /// <param name="parts">The model, decomposed.</param>
    /// <param name="problem">What is asked.</param>
    /// <param name="known">Designs with their costs.</param>
    /// <param name="solver">Solves an LP with a share for each.</param>
    /// <param name="limits">Bind that solve.</param>
    public static IEnumerable<(double[] Design, double Cost)> Of(
        Decomposition parts,
        MasterProblem problem,
        IEnumerable<(double[] Design, double Cost)> known,
        ISolverBackend solver,
        Limits limits
    )
    {
        var size = parts.DesignModel.VariableCount;
        var designs = known
            .Where(entry =>
                double.IsFinite(entry.Cost) && Verifier.FaultOf(parts.DesignModel, entry.Design.AsSpan(0, size)) is null
            )
            .ToList();
        if (designs.Count == 0)
            yield break;

        using var session = solver.Load(OverShares(problem, parts.DesignModel, designs));
        if (session.Solve(new(), limits) is not { Status: SolveStatus.Optimal, Values: var values })
            yield break;
        var used = designs.Zip(values).Where(part => part.Second > 0).ToList();
        var mix = Enumerable.Range(0, size).Select(k => used.Sum(part => part.Second * part.First.Design[k]));
        yield return ([.. mix, .. values[designs.Count..]], used.Sum(part => part.Second * part.First.Cost));
    }

    // The problem with a share of each design in place of the design. Its further variables follow.
    private static LinearModel OverShares(
        MasterProblem problem,
        LinearModel own,
        List<(double[] Design, double Cost)> designs
    )
    {
        var (model, size) = (problem.Model, own.VariableCount);
        List<double[]> points =
        [
            .. designs.Select(entry => (double[])[.. entry.Design[..size], .. new double[model.VariableCount - size]]),
        ];
        double[] values = [.. points.Zip(designs, (point, entry) => problem.ValueOf(point, entry.Cost))];
        var best = values.Min();
        var unit =
            problem.CostWeight > 0 ? problem.CostWeight * Math.Max(1, designs.Min(entry => Math.Abs(entry.Cost))) : 1;

        var draft = new ModelDraft();
        foreach (var value in values)
            draft.AddVariable(0, 1, (value - best) / unit);
        var positions = Arrays.Filled(model.VariableCount, -1);
        for (var k = size; k < model.VariableCount; k++)
            positions[k] = draft.AddVariable(model.Lower[k], model.Upper[k], model.Costs[k] / unit);

        draft.AddDense(Arrays.Filled(designs.Count, 1.0));
        draft.EndRow(1, 1);
        AddBudget(draft, problem, [.. designs.Select(entry => entry.Cost)]);
        for (var row = own.RowCount; row < model.RowCount; row++)
        {
            draft.AddDense([.. points.Select(point => model.Rows.Dot(row, point))]);
            draft.AddTerms(model.Rows, row, positions);
            draft.EndRow(model.RowLower[row], model.RowUpper[row]);
        }

        return draft.Build();
    }

    // In shares of the room, and short of all of it by what a solver may overshoot.
    private static void AddBudget(ModelDraft draft, MasterProblem problem, double[] costs)
    {
        var (least, room) = (costs.Min(), problem.Budget - costs.Min());
        if (!double.IsFinite(room))
            return;
        draft.AddDense([.. costs.Select(cost => cost - least)], 1 / Math.Max(room, problem.CostNoise));
        draft.EndRow(double.NegativeInfinity, 1 - Tolerances.Noise);
    }
}
