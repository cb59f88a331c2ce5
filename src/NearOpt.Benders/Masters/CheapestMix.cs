namespace NearOpt.Benders;

/// <summary>
/// A first incumbent for a problem whose rows shut out every known design, as ceilings do. Cost is convex, so a mix of
/// feasible designs is feasible and costs at most the mix of their costs.
/// </summary>
internal static class CheapestMix
{
    /// <summary>Nothing if no mix meets the rows.</summary>
    /// <param name="parts">The model, decomposed.</param>
    /// <param name="problem">Without further variables.</param>
    /// <param name="known">Designs with their costs.</param>
    /// <param name="solver">Solves an LP with a variable for each.</param>
    /// <param name="limits">Bind that solve.</param>
    public static IEnumerable<(double[] Design, double Cost)> Of(
        Decomposition parts,
        MasterProblem problem,
        IEnumerable<(double[] Design, double Cost)> known,
        ISolverBackend solver,
        Limits limits
    )
    {
        var designs = known
            .Where(entry => double.IsFinite(entry.Cost) && Verifier.FaultOf(parts.DesignModel, entry.Design) is null)
            .ToList();
        if (designs.Count == 0)
            yield break;
        var least = designs.Min(entry => entry.Cost);
        var unit = Math.Max(1, Math.Abs(least));
        var draft = new ModelDraft();
        foreach (var (_, cost) in designs)
            draft.AddVariable(0, 1, (cost - least) / unit);
        draft.AddDense(Arrays.Filled(designs.Count, 1.0));
        draft.EndRow(1, 1);
        var model = problem.Model;
        for (var row = parts.DesignModel.RowCount; row < model.RowCount; row++)
        {
            draft.AddDense([.. designs.Select(entry => model.Rows.Dot(row, entry.Design))]);
            draft.EndRow(model.RowLower[row], model.RowUpper[row]);
        }

        using var session = solver.Load(draft.Build());
        if (session.Solve(new(), limits) is not { Status: SolveStatus.Optimal, Values: var shares })
            yield break;
        var used = designs.Zip(shares).Where(part => part.Second > 0).ToList();
        double[] mix =
        [
            .. Enumerable
                .Range(0, model.VariableCount)
                .Select(k => used.Sum(part => part.Second * part.First.Design[k])),
        ];
        yield return (mix, used.Sum(part => part.Second * part.First.Cost));
    }
}
