using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>What a user should know about the optimum and the region before trusting the alternatives.</summary>
internal static class RunNotes
{
    private const int MostNames = 8;

    public static void OnOptimum(Experiment experiment, Optimum optimum, RegionShape shape)
    {
        var (log, model) = (experiment.Log, experiment.Model);
        log.Note($"The optimum is {optimum.Value:G12} and the budget {shape.Budget:G12}.");
        if (model.Constant != 0)
            log.Note(
                $"Both include the objective's constant {model.Constant:G12}{(experiment.Options.AbsoluteGap is null ? ", so it counts towards the gap" : "")}."
            );
        var noise = 1e-9 * shape.Objective.SizeOf(optimum.Values.AsSpan());
        if (experiment.Options is { AbsoluteGap: null, Gap: > 0 } && Math.Abs(optimum.Value) <= noise)
            log.Warn(
                $"The optimum is zero, so a relative gap leaves no room and only equally good solutions can be found. Set \"absoluteGap\" in its place."
            );
        if (optimum.Bound is not { } bound)
            log.Warn(
                $"The optimum is not proven, and the solver gives no bound on how far off it may be. The budget rests on the best solution found."
            );
        else if (Math.Abs(optimum.Value - bound) is var gap && gap > Math.Max(noise, 1e-9 * Math.Abs(optimum.Value)))
            log.Warn(
                $"The optimum is not proven: the best possible value is {bound:G12}, so it may be off by {gap:G4} ({100 * gap / Math.Max(noise, Math.Abs(optimum.Value)):G3}%). A smaller MIP gap or a longer time limit narrows this."
            );
        if (
            experiment.Options.Resolve == ResolveMode.Cuts
            && CutPlan.Obstacle(
                shape.Constrained,
                Decomposition.DesignOf(shape.Constrained, shape.Axes),
                experiment.Solver
            )
                is { } obstacle
        )
            log.Warn($"\"resolve\": \"cuts\" does not apply, because {obstacle}. Each search solves the whole model.");
        if (shape.FaultOf(optimum.Values.AsSpan()) is not null)
            log.Note($"The optimum lies outside the limits, which bind the alternatives only.");
    }

    public static void OnOpenAxes(RunLog log, ImmutableArray<Axis> axes)
    {
        Axis[] open = [.. axes.Where(axis => axis.IsOpen)];
        if (open.Length == 0)
            return;
        var names =
            string.Join(", ", open.Take(MostNames).Select(axis => axis.Name))
            + (open.Length > MostNames ? $" and {open.Length - MostNames} more, listed in run.json" : "");
        log.Warn(
            $"{open.Length} of {axes.Length} axes are open (unbounded in the region): {names}. Weights that push along them are dropped, and distances leave them out. To explore them, bound them: \"limits\": [{{ \"axis\": \"{open[0].Name}\", \"{(open[0].IsOpenAbove ? "max" : "min")}\": ... }}]."
        );
    }

    /// <summary>Suggests range scaling when the widest axes would drown the others.</summary>
    public static void OnSpread(Experiment experiment, NearOptimalRegion region)
    {
        const double Still = 1e-4;
        if (experiment.Options.ScaleByRange || region.Found.Count < 4 || region.Axes.Length > 200)
            return;
        var ends = region.UnscaledRanges.Complete;
        int[] free =
        [
            .. Enumerable
                .Range(0, region.Axes.Length)
                .Where(i =>
                    !region.Axes[i].IsOpen
                    && region.UnscaledRanges.Declared(i) is var (lower, upper)
                    && upper - lower > Still
                ),
        ];
        double[] spreads =
        [
            .. free.Select(i =>
                ends is { } known
                    ? known[2 * i + 1].Value - known[2 * i].Value
                    : region.Found.Max(point => point[i]) - region.Found.Min(point => point[i])
            ),
        ];
        double[] moving = [.. spreads.Where(spread => spread > Still)];
        if (moving.Length > 1 && moving.Max() / moving.Min() is > 10 and var ratio)
            experiment.Log.Note(
                $"The widest axis varies {ratio:F0} times as much as the narrowest. \"scale\": \"range\" lets each count alike."
            );
        else if (ends is null && moving.Length < spreads.Length)
            experiment.Log.Note(
                $"The axis {region.Axes[free[Array.FindIndex(spreads, spread => spread <= Still)]].Name} never moved, perhaps because wider ones drown it. \"scale\": \"range\" lets each count alike."
            );
    }
}
