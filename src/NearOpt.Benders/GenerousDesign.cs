using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// A design to start from. The loop is quick from one that has enough of everything, and slow from one that sheds load.
/// The subproblems' demands give a first size, and each design's cuts say whether to go on.
/// </summary>
internal sealed class GenerousDesign(Decomposition parts, Evaluator evaluator, ISolverBackend solver, Limits limits)
{
    private const double Growth = 4;
    private const int MostSteps = 6;

    private readonly long workBefore = evaluator.Work;

    /// <summary>The last that it has evaluated.</summary>
    public double[] Find()
    {
        var size = LargeDemand();
        var design = OfSize(size);
        if (Evaluate(design) is not { } evaluation)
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
            evaluation = Evaluate(design);
        }
        return design;
    }

    private Evaluation? Evaluate(double[] design) =>
        evaluator.Evaluate(design, double.PositiveInfinity, limits.Less(evaluator.Work - workBefore)).Evaluation;

    // Whether the cuts promise another design to be cheaper, or less infeasible. Of several totals the mean counts.
    private bool Favours(Evaluation evaluation, double[] other)
    {
        double[] move = [.. other.Zip(evaluation.Design, (to, from) => to - from)];
        var change = evaluation.IsSolved ? TensorPrimitives.Dot(parts.DesignModel.Costs.AsSpan(), move) : 0;
        foreach (var cut in evaluation.Cuts.Where(cut => evaluation.IsSolved || cut.IsFeasibility))
            change += (cut.ValueAt(parts.Subproblems[cut.Block].LinkedIn(move)) - cut.Constant) / parts.Totals.Length;
        return change < 0;
    }

    // A demand is a bound that keeps its variable from zero. Any other may be a mere stand-in for no bound. The ninth
    // decile passes over yearly totals.
    private double LargeDemand()
    {
        var demands = parts.Subproblems.SelectMany(block =>
            block.Scaled.Units.Select((unit, j) => unit * Math.Max(block.Lower[j], -block.Upper[j]))
        );
        double[] sorted = [.. demands.Where(demand => demand > 0).Order()];
        return sorted.Length > 0 ? sorted[sorted.Length * 9 / 10] : 1;
    }

    // As much of each variable as the design's own rows allow, up to this much beyond what is there.
    private double[] OfSize(double added)
    {
        var own = parts.DesignModel;
        double[] most = [.. own.Lower.Zip(own.Upper, (lower, upper) => Math.Min(upper, Math.Max(0, lower) + added))];
        var firstAllowance = most.Length - parts.Allowances.Length;
        foreach (var (k, allowance) in parts.Allowances.Index())
            most[firstAllowance + k] = Math.Clamp(
                allowance.FairShare,
                own.Lower[firstAllowance + k],
                own.Upper[firstAllowance + k]
            );
        using var session = solver.Load(own.With(costs: [.. most.Select(_ => -1.0)], upper: [.. most]));
        var result = session.Solve(new(), limits);
        return result.Status == SolveStatus.Optimal ? [.. result.Values] : most;
    }
}
