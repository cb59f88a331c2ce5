using System.Diagnostics;
using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// A quick answer to a goal on a MILP: solve the relaxation with some of the budget held back, and round integers in
/// batches, paying for it from that reserve. This mostly lands near the relaxation's bound long before a solver's own
/// tree has a solution.
/// </summary>
internal sealed class Dive : IDisposable
{
    private const int MostSolves = 400,
        FewLeft = 4;

    // The reserve costs this many times what the budget buys on average, so it is spent on feasibility only.
    private const double ReservePrice = 10;

    private readonly RegionShape shape;
    private readonly Goal goal;
    private readonly LinearModel model;
    private readonly ISolverSession session;
    private readonly CancellationToken cancellation;
    private readonly long began = Stopwatch.GetTimestamp();
    private readonly double factor,
        reserve;
    private readonly int[] integers;
    private readonly Dictionary<int, double> settled = [];
    private double[] costs;
    private long? mostIterations;
    private int solves;

    private Dive(SearchSetup setup, Goal goal, CancellationToken cancellation)
    {
        (shape, this.goal, this.cancellation, factor) = (
            setup.Shape,
            goal,
            cancellation,
            goal.Normaliser(setup.Shape.Axes)
        );
        var limit = shape.Objective.ToSolver(shape.Budget);
        reserve = goal.Tolerance / 2 * Math.Max(0, limit - shape.Objective.SolverValueOf(setup.Anchor.Values.AsSpan()));
        var draft = new ModelDraft(shape.Constrained);
        goal.Impose(draft, shape.Axes, factor);
        draft.AddDense(shape.Objective.SolverCosts.AsSpan());
        draft.AddTerm(draft.AddVariable(0, reserve), -1);
        draft.EndRow(double.NegativeInfinity, limit - reserve);
        model = draft.Build();
        costs = [.. model.Costs];
        integers = [.. Enumerable.Range(0, model.VariableCount).Where(j => model.IsInteger[j])];
        session = setup.Solver.Load(model.With(isInteger: new bool[model.VariableCount].Freeze()));
    }

    /// <summary>
    /// A verified answer whose bound is the relaxation's; null if the dive gets stuck or runs out of time.
    /// </summary>
    public static Answer? Run(SearchSetup setup, Goal goal, CancellationToken cancellation)
    {
        using var dive = new Dive(setup, goal, cancellation);
        return dive.Run();
    }

    /// <summary>Whether the answer is proven to leave no more than the goal's tolerance of the possible gain.</summary>
    public static bool Suffices(Answer answer, Goal goal, RegionShape shape) =>
        goal.ValueAt(answer.Point.AsSpan()) - answer.Bound
        <= goal.Tolerance
            * Math.Max(0, goal.ValueAt(shape.OptimumPoint.AsSpan()) - goal.ValueAt(answer.Point.AsSpan()));

    public void Dispose() => session.Dispose();

    private Answer? Run()
    {
        if (Solve() is not { } relaxed)
            return null;
        var gain = Math.Max(0, factor * goal.ValueAt(shape.OptimumPoint.AsSpan()) - relaxed.Value);
        Price(reserve > 0 ? ReservePrice * goal.Tolerance / 2 * gain / reserve : 0);
        if (Round(goal.Tolerance * gain / 8) is not { } whole)
            return null;

        // With the integers settled, what is left of the reserve goes to the goal.
        Price(0);
        var values = (SolveWith(integers, j => Math.Round(whole.Values[j])) ?? whole).Values;
        var answer = Answer.Check(shape, Verifier.Tidy(shape.Constrained, values.AsSpan(0, shape.Model.VariableCount)));
        return answer.Status == SearchStatus.Solved
            ? answer with
            {
                Bound = Math.Min(relaxed.Value / factor, goal.ValueAt(answer.Point.AsSpan())),
            }
            : null;
    }

    /// <summary>
    /// Fixes the integers that are nearest to whole. A batch that fails, or loses too much, is halved; a single one
    /// tries both ways.
    /// </summary>
    private Node? Round(double mostLoss)
    {
        var (node, size, nearEnd) = (Solve(), int.MaxValue, 0);
        while (node is { Values: var values } && Fractional(values) is { Length: > 0 } open)
        {
            // Rounding one integer often just unsettles another of no account, so near the end try all at once, ever
            // more rarely.
            if (
                open.Length <= FewLeft
                && int.IsPow2(++nearEnd)
                && SolveWith(integers, j => Math.Round(values[j])) is { } all
                && all.Value <= node.Value + mostLoss
            )
                return all;
            size = Math.Min(size, (open.Length + 1) / 2);
            int[] batch = [.. open.Take(size)];
            var next = SolveWith(batch, j => Math.Round(values[j]));
            if (next?.Value <= node.Value + mostLoss)
            {
                (node, size) = (next, 2 * size);
            }
            else if (size > 1)
            {
                size /= 2;
                continue;
            }
            else
            {
                var other = SolveWith(batch, j => Math.Round(values[j]) + Math.Sign(values[j] - Math.Round(values[j])));
                node = next is null || other?.Value < next.Value ? other : next;
            }
            foreach (var j in node is null ? [] : batch)
                settled[j] = Math.Round(node!.Values[j]);
        }
        return node;
    }

    private int[] Fractional(ImmutableArray<double> values) =>
        [
            .. integers
                .Where(j => Math.Abs(values[j] - Math.Round(values[j])) > 1e-6)
                .OrderBy(j => Math.Abs(values[j] - Math.Round(values[j]))),
        ];

    private void Price(double price) => session.SetCosts(costs = [.. costs[..^1], price]);

    private Node? SolveWith(int[] variables, Func<int, double> valueOf)
    {
        var held = new Dictionary<int, double>(settled);
        foreach (var j in variables)
            held[j] = Math.Max(Math.Ceiling(model.Lower[j]), Math.Min(Math.Floor(model.Upper[j]), valueOf(j)));
        session.SetBounds(
            integers,
            [.. integers.Select(j => held.GetValueOrDefault(j, model.Lower[j]))],
            [.. integers.Select(j => held.GetValueOrDefault(j, model.Upper[j]))]
        );
        return Solve();
    }

    private Node? Solve()
    {
        // Half of the time limit at most, since the solver's own tree may have to follow.
        var left = shape.Settings.TimeLimit / 2 - Stopwatch.GetElapsedTime(began);
        if (solves++ >= MostSolves || left <= TimeSpan.Zero)
            return null;
        var result = session.Solve(new() { TimeLimit = left, IterationLimit = mostIterations }, cancellation);

        // Proving a rounding infeasible can take far longer than the relaxation did, and is worth nothing.
        mostIterations ??= Math.Max(1000, result.Iterations);
        return result.Status == SolveStatus.Optimal
            ? new(result.Values, TensorPrimitives.Dot<double>(costs, result.Values.AsSpan()))
            : null;
    }

    private sealed record Node(ImmutableArray<double> Values, double Value);
}
