using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// A design to start from. The descent is quick from one that has enough of everything, and slow from one that sheds
/// load. The dispatch's demands give a first size, and each design's plane says whether to go on.
/// </summary>
internal sealed class GenerousDesign(CostSurface surface, ISolverBackend solver, Allowance allowance)
{
    private const double Growth = 4;
    private const int MostSteps = 6;

    public double[] Find()
    {
        var size = LargeDemand(surface.Parts.Dispatch);
        var design = OfSize(size);
        var evaluation = surface.Evaluate(design, allowance);
        if (evaluation is null)
            return design;

        // Too much can be infeasible too, where plant must run.
        var grows = Favours(evaluation, OfSize(Growth * size));
        for (var step = 0; step < MostSteps && evaluation is not null && (grows || !evaluation.IsSolved); step++)
        {
            size = grows ? size * Growth : size / Growth;
            var next = OfSize(size);
            if (!Favours(evaluation, next))
                break;
            design = next;
            evaluation = surface.Evaluate(design, allowance);
        }
        return design;
    }

    private static bool Favours(Evaluation evaluation, double[] other) =>
        TensorPrimitives.Dot<double>(evaluation.Slope, other)
        < TensorPrimitives.Dot<double>(evaluation.Slope, evaluation.Design);

    // A demand is a bound that keeps its variable from zero. Any other may be a mere stand-in for no bound. The ninth
    // decile passes over yearly totals.
    private static double LargeDemand(DispatchLp lp)
    {
        var demands = lp.Scaled.Units.Select((unit, j) => unit * Math.Max(lp.Lower[j], -lp.Upper[j]));
        double[] sorted = [.. demands.Where(demand => demand > 0).Order()];
        return sorted.Length > 0 ? sorted[sorted.Length * 9 / 10] : 1;
    }

    // As much of each variable as the design's own rows allow, up to this much beyond what is there.
    private double[] OfSize(double added)
    {
        var own = surface.Parts.DesignModel;
        double[] most = [.. own.Lower.Zip(own.Upper, (lower, upper) => Math.Min(upper, Math.Max(0, lower) + added))];
        using var session = solver.Load(own.With(costs: [.. most.Select(_ => -1.0)], upper: [.. most]));
        var result = session.Solve(new(), allowance.Cancellation);
        return result.Status == SolveStatus.Optimal ? [.. result.Values] : most;
    }
}
