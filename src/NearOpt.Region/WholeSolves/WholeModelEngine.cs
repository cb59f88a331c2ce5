namespace NearOpt.Region;

/// <summary>Has the solver solve the whole model, and once more with care before a query is given up.</summary>
/// <param name="setup">The region.</param>
/// <param name="searches">The algorithm for searches and ranges.</param>
/// <param name="trims">That for a trim's least cost.</param>
/// <param name="ties">That for its tie.</param>
/// <param name="formulated">That for a query with a formulation of its own.</param>
internal sealed class WholeModelEngine(
    SearchSetup setup,
    IAlgorithmChoice searches,
    IAlgorithmChoice trims,
    IAlgorithmChoice ties,
    IAlgorithmChoice formulated
) : IEngine
{
    public const string OwnName = "whole solves";

    // With a goal this many times its gain, a MILP's usual gap of 1e-4 is a hundredth of the gain.
    private const double MostValuePerGain = 100;
    private const double MostGainLeft = MostValuePerGain * Tolerances.MipGap;

    // Proving that there is next to nothing to gain can take hours.
    private const int MostNodesToSharpen = 1000;

    private readonly BudgetedModel model = new(setup);
    private readonly FormulationSolve formulations = new(setup, formulated);
    private readonly KnownSolutions? starts = setup.Shape.Model.HasIntegers ? new(setup.Anchor) : null;

    public string Name => OwnName;

    public Answer Solve(Query query, Limits limits)
    {
        var answer = query switch
        {
            { Own: { } own } => formulations.Run(own, limits),
            { MinimisesCost: true } => Trim(query, limits),
            _ => Search(query, limits),
        };
        return answer with { Termination = answer.Termination with { Work = setup.WholeSolveWork } };
    }

    public void Learn(Answer answer) => starts?.Add(answer);

    public void Dispose() => model.Dispose();

    private Answer Trim(Query query, Limits limits)
    {
        using var solve = new TrimSolve(setup, query, limits);
        return solve.Run(trims, ties);
    }

    private Answer Search(Query query, Limits limits)
    {
        query = query with { Start = starts?.BestFor(query.Goal) };
        var answer = searches.Solve(
            query.Goal.Weights,
            hasBasis: true,
            attempt => model.Search(query, attempt, limits),
            ValueOf
        );
        if (answer.Termination.Reason is not (SolveStatus.Optimal or SolveStatus.LimitReached))
            answer = model.Retry(query, limits).KeepingBest(answer, ValueOf);
        if (HasConstantEatenGap(query, answer))
        {
            var sharp = model.Sharpen(query with { NodeLimit = MostNodesToSharpen, Start = answer }, limits);
            if (sharp.HasSolution && ValueOf(sharp) <= ValueOf(answer))
                answer = sharp with
                {
                    Termination = answer.Termination with { Bound = Math.Max(answer.Bound, sharp.Bound) },
                };
        }
        Learn(answer);
        return answer;

        double ValueOf(Answer own) => query.Goal.ValueAt(own.Point);
    }

    // A large part of an axis can be all but constant, such as a lower bound or a sum that a row defines.
    private bool HasConstantEatenGap(Query query, Answer answer)
    {
        var goal = query.Goal;
        if (!setup.Shape.Model.HasIntegers || !goal.IsLinear || !answer.Termination.IsOptimal)
            return false;
        var value = goal.ValueAt(answer.Point);
        var mostGain = goal.ValueAt(setup.Anchor.Point) - answer.Bound;
        var noise = Tolerances.Integrality / goal.Normaliser(setup.Shape.Axes);
        var allowed = Math.Max(noise, Math.Max(query.Tolerance, MostGainLeft) * mostGain);
        return Math.Abs(value) > MostValuePerGain * mostGain && value - answer.Bound > allowed;
    }
}
