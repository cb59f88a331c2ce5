namespace NearOpt.Region;

/// <summary>
/// Finds the optimum itself by cuts, which on a long time series is far quicker than solving the whole model once.
/// </summary>
internal static class OptimumByCuts
{
    // A smaller model takes the solver a second or so.
    private const int FewestRows = 10_000;

    // The least there is, because the dispatch's size is not known yet, and the planes are to serve any gap.
    private const double Perturbation = 1e-13;

    // As shares of the optimum: how near the bounds must come, and how far the perturbation may have moved them.
    private const double Accuracy = 1e-10;
    private const double MostPerturbed = 1e-7;

    // The attempt may waste this part of a whole solve, and of a time limit.
    private const double MostWasted = 0.5;

    // Bounds within this share by then mostly meet sooner than a whole solve would, so they get that much more work.
    private const double NearlyThere = 0.02;

    /// <summary>Null if the model does not suit cuts or they do not finish, for whatever reason.</summary>
    public static Optimum? TryFind(LinearModel model, AxisSet axes, TimeSpan? timeLimit, CutServices services)
    {
        if (model.RowCount < FewestRows || model.HasIntegers)
            return null;
        var design = CutRules.DesignOf(model, axes, services.Roles);
        if (CutRules.Obstacle(model, design, services.Solver) is not null || !CutRules.IsPromising(model, design))
            return null;
        var parts = Decomposition.Of(model, design);
        if (!CutRules.IsEasier(parts, model))
            return null;

        var surface = new CostSurface(parts, services.Solver, Perturbation);
        var wholeSolve = Effort.OfWholeSolve(model, iterations: null);
        var allowance = services.Allow((long)(MostWasted * wholeSolve), new(MostWasted * timeLimit));
        var rows = Master.Draft(parts, double.NegativeInfinity, double.PositiveInfinity);
        var descent = new CostDescent(surface, services.Solver, rows, cost => Accuracy * Math.Abs(cost));
        var best = descent.Run(new GenerousDesign(surface, services.Solver, allowance).Find(), allowance);
        if (best is null && surface.Work >= allowance.Work && descent.BoundGap <= NearlyThere)
            best = descent.Resume(allowance with { Work = allowance.Work + wholeSolve });
        var solution =
            best is not null && CutRules.IsWorkable(best.Design)
                ? surface.Solve(best.Design, allowance with { Work = long.MaxValue })
                : null;
        services.Planes.Add(parts, surface.Known, surface.SaveBasis());
        if (best is null || solution is null)
            return null;

        var values = Verifier.Tidy(model, solution);
        var isExact = Perturbation * parts.ActivityOf(values) <= MostPerturbed * Math.Abs(best.Cost);
        if (!isExact || Verifier.FaultOf(model, values) is not null)
            return null;
        var value = new Objective(model).ValueOf(values);
        return new(values.Freeze(), value) { Bound = value };
    }
}
