using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// A quick answer to a goal on a MILP: solve the relaxation with some of the budget held back, and round integers in
/// batches, paying for it from that reserve. This mostly lands near the relaxation's bound long before a solver's own
/// tree has a solution.
/// </summary>
internal sealed class Dive : IDisposable
{
    private const int MostSolves = 400;
    private const int FewestIterations = 1000;

    // With this many fractional integers or fewer, the end is near.
    private const int FewLeft = 4;

    // The reserve costs this many times what the budget buys on average, so it is spent on feasibility only.
    private const double ReservePrice = 10;

    // One batch may lose this part of what the whole dive may.
    private const int LossesPerDive = 8;

    private readonly RegionShape shape;
    private readonly Goal goal;
    private readonly double tolerance;
    private readonly Limits limits;
    private readonly LinearModel model;
    private readonly ISolverSession session;
    private readonly double factor;
    private readonly double reserve;
    private readonly int[] integers;
    private readonly double[] costs;
    private readonly Dictionary<int, double> settled = [];
    private long? mostIterations;
    private int solves;

    public Dive(SearchSetup setup, Query query, Limits limits)
    {
        shape = setup.Shape;
        (goal, tolerance) = (query.Goal, query.Tolerance);
        this.limits = limits;
        factor = goal.Normaliser(shape.Axes);
        reserve = tolerance / 2 * setup.Room;

        // The last variable is what has been spent of the reserve.
        var draft = new ModelDraft(shape.Constrained);
        goal.Impose(draft, shape.Axes, factor);
        draft.AddDense(shape.Objective.SolverCosts.AsSpan());
        draft.AddTerm(draft.AddVariable(0, reserve), -1);
        draft.EndRow(double.NegativeInfinity, shape.SolverBudget - reserve);
        model = draft.Build();
        costs = [.. model.Costs];
        integers = [.. Enumerable.Range(0, model.VariableCount).Where(j => model.IsInteger[j])];
        session = setup.Solver.Load(model.Relaxed());
    }

    /// <summary>A verified answer whose bound is the relaxation's; null if it gets stuck or runs out of time.</summary>
    public Answer? Run()
    {
        if (Solve() is not { } relaxed)
            return null;
        var gain = Math.Max(0, factor * goal.ValueAt(shape.OptimumPoint) - relaxed.Value);
        PriceReserve(reserve > 0 ? ReservePrice * tolerance / 2 * gain / reserve : 0);
        if (Round(tolerance * gain / LossesPerDive) is not { } whole)
            return null;

        // With the integers settled, what is left of the reserve goes to the goal.
        PriceReserve(0);
        var last = SolveWith(integers, whole.Nearest) ?? whole;
        var answer = Answer.CheckTidied(shape, last.Values.AsSpan(0, shape.Model.VariableCount));
        return answer.HasSolution
            ? answer.WithBound(Math.Min(relaxed.Value / factor, goal.ValueAt(answer.Point)))
            : null;
    }

    public void Dispose() => session.Dispose();

    /// <summary>
    /// Fixes the integers that are nearest to whole. A batch that fails, or loses too much, is halved; a single one
    /// tries both ways.
    /// </summary>
    private Node? Round(double mostLoss)
    {
        var node = Solve();
        var size = int.MaxValue;
        var stepsNearEnd = 0;
        while (node is not null && Fractional(node) is { Length: > 0 } open)
        {
            var acceptable = node.Value + mostLoss;
            // Rounding one integer often just unsettles another of no account, so near the end try all at once, ever
            // more rarely.
            var triesAll = open.Length <= FewLeft && int.IsPow2(++stepsNearEnd);
            if (triesAll && SolveWith(integers, node.Nearest) is { } all && all.Value <= acceptable)
                return all;

            size = Math.Min(size, (open.Length + 1) / 2);
            var batch = open[..size];
            var next = SolveWith(batch, node.Nearest);
            if (next?.Value <= acceptable)
            {
                size *= 2;
            }
            else if (size > 1)
            {
                size /= 2;
                continue;
            }
            else
            {
                var other = SolveWith(batch, node.SecondNearest);
                next = next is null || other?.Value < next.Value ? other : next;
            }
            if (next is null)
                return null;
            node = next;
            foreach (var j in batch)
                settled[j] = node.Nearest(j);
        }
        return node;
    }

    private int[] Fractional(Node node) =>
        [.. integers.Where(j => node.Fraction(j) > Tolerances.Noise).OrderBy(node.Fraction)];

    private void PriceReserve(double price)
    {
        costs[^1] = price;
        session.SetCosts(costs);
    }

    private Node? SolveWith(int[] variables, Func<int, double> valueOf)
    {
        var held = new Dictionary<int, double>(settled);
        foreach (var j in variables)
            held[j] = Math.Max(Math.Ceiling(model.Lower[j]), Math.Min(Math.Floor(model.Upper[j]), valueOf(j)));
        double[] lower = [.. integers.Select(j => held.GetValueOrDefault(j, model.Lower[j]))];
        double[] upper = [.. integers.Select(j => held.GetValueOrDefault(j, model.Upper[j]))];
        session.SetBounds(integers, lower, upper);
        return Solve();
    }

    private Node? Solve()
    {
        if (solves++ >= MostSolves)
            return null;
        var result = session.Solve(new() { IterationLimit = mostIterations }, limits);
        // Proving a rounding infeasible can take far longer than the relaxation did, and is worth nothing.
        mostIterations ??= Math.Max(FewestIterations, result.Iterations);
        return result.Status == SolveStatus.Optimal
            ? new(result.Values, TensorPrimitives.Dot<double>(costs, result.Values.AsSpan()))
            : null;
    }

    /// <summary>A solution of the relaxation, with some integers fixed.</summary>
    private sealed record Node(ImmutableArray<double> Values, double Value)
    {
        public double Nearest(int variable) => Math.Round(Values[variable]);

        public double SecondNearest(int variable) =>
            Nearest(variable) + Math.Sign(Values[variable] - Nearest(variable));

        public double Fraction(int variable) => Math.Abs(Values[variable] - Nearest(variable));
    }
}
