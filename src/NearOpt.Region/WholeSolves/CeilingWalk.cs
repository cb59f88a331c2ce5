using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Lowers a ceiling in steps until most of the room under the budget is spent. The least cost is convex in the ceiling,
/// and about quadratic, so each step's dual price says how long the next should be.
/// </summary>
/// <param name="setup">The region.</param>
/// <param name="model">Without a budget. Its last rows are the ceilings.</param>
/// <param name="start">The anchor's basis, without those rows.</param>
/// <param name="limits">Bind all steps together.</param>
internal sealed class CeilingWalk(SearchSetup setup, LinearModel model, Basis start, Limits limits) : IDisposable
{
    // As shares of the room: what a step aims to have spent, and what is enough.
    private const double Aim = 0.85;
    private const double Enough = 0.5;

    // As a share of what the goal could lose. A step that overshoots wastes its pivots, so steps grow with care.
    private const double FirstStep = 0.3;
    private const double MostGrowth = 3;
    private const int MostSteps = 8;

    private readonly RegionShape shape = setup.Shape;
    private readonly ISolverSession session = setup.Solver.Load(model);
    private readonly double anchorCost = TensorPrimitives.Dot(model.Costs.AsSpan(), setup.Anchor.Values.AsSpan());
    private Basis? basis = start.ExtendedTo(model.VariableCount, model.RowCount);

    /// <summary>The optimum under the ceilings as they stand.</summary>
    public Answer Once()
    {
        var (answer, raw) = Step();
        return IsBeyondBudget(answer, raw) ? new(Answer.NothingBelow) : answer;
    }

    /// <summary>The optimum under a low ceiling on the goal, which is the last row.</summary>
    public Answer Lower(Goal goal)
    {
        var factor = goal.Normaliser(shape.Axes);
        var top = factor * goal.ValueAt(setup.Anchor.Point);
        var depth = factor * setup.Reducible(goal);
        var best = setup.Anchor;
        var (reached, tooFar, share) = (0.0, double.PositiveInfinity, FirstStep);
        for (var step = 0; step < MostSteps; step++)
        {
            session.SetRowBounds([model.RowCount - 1], [double.NegativeInfinity], [top - share * depth]);
            var (answer, raw) = Step();
            if (IsBeyondBudget(answer, raw))
            {
                (tooFar, share) = (share, reached + (share - reached) * (reached == 0 ? FirstStep : 0.5));
                continue;
            }
            if (!answer.Termination.IsOptimal)
                return reached > 0 ? best with { Termination = answer.Termination } : answer;

            (best, reached) = (answer, share);
            var spent = TensorPrimitives.Dot(model.Costs.AsSpan(), answer.Values.AsSpan()) - anchorCost;
            if (share >= 1 || spent >= Enough * setup.Room)
                break;

            var ahead = Ahead(spent, slope: -raw.RowDuals[^1] * depth);
            share = new[] { 1, MostGrowth * share, share + ahead, (share + tooFar) / 2 }.Min();
        }
        return best with { Termination = Termination.Optimal };
    }

    public void Dispose() => session.Dispose();

    // How much further the aim lies, on the parabola that has this slope here and its vertex at the anchor's cost.
    private double Ahead(double spent, double slope) =>
        spent > 0 && slope > 0
            ? 2 * spent / slope * (Math.Sqrt(Aim * setup.Room / spent) - 1)
            : double.PositiveInfinity;

    // An optimum that fails verification has spent too much.
    private static bool IsBeyondBudget(Answer answer, SolveResult raw) =>
        raw.Limit == SolveLimit.Cutoff
        || raw.Status == SolveStatus.Infeasible
        || (raw.Status == SolveStatus.Optimal && !answer.HasSolution);

    private (Answer Answer, SolveResult Raw) Step()
    {
        var request = new SolveRequest
        {
            Algorithm = LpAlgorithm.DualSimplex,
            Basis = basis,
            Cutoff = anchorCost + setup.Room,
        };
        var result = new VerifiedSolve(model, values => shape.FaultOf(values), setup.Solver).Run(
            session,
            request,
            limits
        );
        basis = result.Raw.Basis;
        return (Answer.Of(shape, result), result.Raw);
    }
}
