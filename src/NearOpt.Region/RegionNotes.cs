using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>What a user should know about the optimum and the region before trusting the alternatives.</summary>
public static class RegionNotes
{
    private const int MostNames = 8;

    // An axis that moves less than this, in its own units, has stood still as far as a planner cares.
    private const double LeastSpread = 1e-4;

    // Axes within an order of magnitude of each other all get their turn without scaling.
    private const double UnevenSpreads = 10;

    // Beyond this the narrowest has all but stood still, and the exact ratio is noise.
    private const int MostTimesTold = 1000;

    // Fewer solutions say nothing about spreads, and with more axes most stand still whatever the scale.
    private const int FewestSolutionsForSpreads = 4;
    private const int MostAxesForSpreads = 200;

    /// <summary>States the optimum and the budget, and any doubt about them.</summary>
    public static void OnOptimum(ILogger log, Optimum optimum, RegionShape shape)
    {
        var isRelative = shape.Settings is { AbsoluteGap: null, Budget: null };
        log.Note($"The optimum is {optimum.Value:G12} and the budget {shape.Budget:G12}.");
        if (shape.Model.Constant != 0 && shape.Settings.Budget is null)
        {
            var effect = isRelative ? ", so it counts towards the gap" : "";
            log.Note($"Both include the objective's constant {shape.Model.Constant:G12}{effect}.");
        }

        var rounding = shape.Objective.RoundingAt(optimum.Values.AsSpan());
        if (isRelative && shape.Settings.Gap > 0 && Math.Abs(optimum.Value) <= rounding)
        {
            log.Warn(
                "The optimum is zero, so a relative gap leaves no room and only equally good solutions can be found. "
                    + "Set \"absoluteGap\" in its place."
            );
        }
        if (BigMs.WarningOn(shape.Model, optimum.Values) is { } warning)
            log.Warn(warning);
        if (!optimum.IsProven(shape.Objective))
            log.Warn(WhyUnproven(optimum, shape.Objective.NoiseAt(optimum.Values.AsSpan())));
        if (shape.FaultOf(optimum.Values.AsSpan()) is not null)
            log.Note("The optimum lies outside the limits, which bind the alternatives only.");
    }

    /// <summary>Names the axes that are unbounded in the region.</summary>
    public static void OnOpenAxes(ILogger log, NearOptimalRegion region)
    {
        var axes = region.Axes;
        Axis[] open = [.. axes.Where(axis => axis.IsOpen)];
        if (open.Length == 0)
            return;
        var names = string.Join(", ", open.Take(MostNames).Select(axis => axis.Name));
        var others = open.Length > MostNames ? $" and {open.Length - MostNames} more" : "";
        if (region.IsLean && !open.Any(axis => axis.IsOpenBelow))
        {
            log.Note($"These axes can grow at no cost, so each plan has only what it uses: {names}{others}.");
            return;
        }
        var side = open[0].IsOpenAbove ? "max" : "min";
        var distances = open.Length < axes.Length ? ", and distances leave them out" : "";
        log.Warn(
            $"{open.Length} of {axes.Length} axes are open (unbounded in the region): {names}{others}. "
                + $"Weights that push along them are dropped{distances}. "
                + $"To explore them, bound them: \"limits\": [{{ \"axis\": \"{open[0].Name}\", \"{side}\": ... }}]."
        );
    }

    /// <summary>Suggests range scaling when the widest axes would drown the others.</summary>
    public static void OnSpread(ILogger log, NearOptimalRegion region)
    {
        const string Advice = "\"scale\": \"range\" lets each count alike.";
        var canTell = region.Found.Count >= FewestSolutionsForSpreads && region.Axes.Length <= MostAxesForSpreads;
        if (region.Shape.Settings.ScaleByRange || !canTell)
            return;

        var ranges = region.KnownRanges;
        int[] free = [.. Enumerable.Range(0, region.Axes.Length).Where(CanMove)];
        double[] moving = [.. free.Select(SpreadOf).Where(spread => spread > LeastSpread)];
        var ratio = moving.Length > 1 ? moving.Max() / moving.Min() : 1;
        if (ratio > UnevenSpreads)
        {
            var times = ratio > MostTimesTold ? $"over {MostTimesTold}" : Invariant.Text($"{ratio:F0}");
            log.Note($"The widest axis varies {times} times as much as the narrowest. {Advice}");
        }
        else if (ranges is null && moving.Length < free.Length)
        {
            var still = region.Axes[free.First(axis => SpreadOf(axis) <= LeastSpread)];
            log.Note($"The axis {still.Name} never moved, perhaps because wider ones drown it. {Advice}");
        }

        bool CanMove(int axis) => !region.Axes[axis].IsOpen && region.DeclaredRange(axis).Width > LeastSpread;

        double SpreadOf(int axis) =>
            ranges?[axis].Width ?? region.Found.Max(point => point[axis]) - region.Found.Min(point => point[axis]);
    }

    private static string WhyUnproven(Optimum optimum, double noise)
    {
        if (optimum.Bound is not { } bound)
        {
            return "The optimum is not proven, and the solver gives no bound on how far off it may be. "
                + "The budget rests on the best solution found.";
        }
        var gap = Math.Abs(optimum.Value - bound);
        var percent = 100 * gap / Math.Max(noise, Math.Abs(optimum.Value));
        return Invariant.Text(
            $"The optimum is not proven: the best possible value is {bound:G12}, so it may be off by {gap:G4} "
                + $"({percent:G3}%). A smaller MIP gap or a longer time limit narrows this."
        );
    }
}
