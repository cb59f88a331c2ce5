namespace NearOpt.Region;

/// <summary>
/// Where the budget leaves no room, a solver still overspends within its tolerance, and a cheap variable can move
/// visibly on that. Such a move is no tie with the optimum: in a tie, what is spent on some terms is saved on others.
/// </summary>
internal static class BudgetNoise
{
    // In a tie the changes of the cost terms cancel to far below this share of their sum.
    private const double Uncancelled = 1e-3;

    // A variable without a cost that moves by more than this share of itself has not just been dragged along.
    private const double Dragged = 1e-3;

    /// <summary>The answer, with the anchor for its solution if only noise in the cost sets the two apart.</summary>
    public static Answer WithoutBudgetNoise(this SearchSetup setup, Answer answer)
    {
        var objective = setup.Shape.Objective;
        var anchor = setup.Anchor.Values;
        var noRoom = Math.Abs(objective.PaidToSolver(objective.RoundingAt(anchor.AsSpan())));
        if (!answer.HasSolution || setup.Room > noRoom)
            return answer;
        // A tie may trade linear costs for quadratic ones, which the sums below do not see.
        if (!setup.Shape.Model.QuadraticCosts.IsEmpty)
            return answer;

        var net = 0.0;
        var gross = 0.0;
        for (var j = 0; j < anchor.Length; j++)
        {
            var move = answer.Values[j] - anchor[j];
            var isFree = objective.SolverCosts[j] == 0 || setup.Shape.Model.IsInteger[j];
            if (isFree && Math.Abs(move) > Dragged * Math.Max(setup.Shape.Axes.UnitOf(j), Math.Abs(anchor[j])))
                return answer;
            net += objective.SolverCosts[j] * move;
            gross += Math.Abs(objective.SolverCosts[j] * move);
        }
        var isNoise = Math.Abs(net) > Uncancelled * gross;
        return isNoise ? answer with { Values = anchor, Point = setup.Anchor.Point } : answer;
    }
}
