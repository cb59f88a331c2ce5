namespace NearOpt.Infrastructure;

/// <summary>
/// An LP in units that suit a solver, and rid of what modelling tools write for their own accounting: bounds stated as
/// rows, and variables that an equation merely defines. Variables keep their positions, and one that is eliminated is
/// fixed at zero. It does not change, so workers share it.
/// </summary>
public sealed class Reduction
{
    // Each round halves a chain of definitions. The tools' chains are a few links long; a storage's must stay.
    private const int MostRounds = 6;

    private readonly List<Substitution> rounds = [];
    private readonly Scaling? scaling;
    private readonly double costFactor;
    private readonly double constant;

    /// <param name="model">With its own costs, sense and constant.</param>
    /// <param name="kept">Variables that must not be eliminated. They may turn out to be fixed.</param>
    public Reduction(LinearModel model, IReadOnlyList<int> kept)
    {
        var isKept = new bool[model.VariableCount];
        foreach (var j in kept)
            isKept[j] = true;

        scaling = Scaling.IfNeeded(model);
        var reduced = NeedlessRows.Drop((scaling?.Apply(model) ?? model).With(constant: 0));
        while (rounds.Count < MostRounds && Substitution.Find(reduced, isKept) is { } round)
        {
            rounds.Add(round);
            reduced = NeedlessRows.Drop(round.Apply());
        }

        WorstCase = WorstCase.Find(reduced, isKept);
        reduced = WorstCase?.Apply() ?? reduced;

        // Only now do the prices that stood in accounting rows show as costs.
        costFactor = CostUnit.FactorFor(model, CostUnit.LowerQuartile(reduced.Costs));
        constant = model.Constant;
        ImmutableArray<double> costs = [.. reduced.Costs.Select(cost => cost * costFactor)];
        reduced = reduced.With(ObjectiveSense.Minimize, costFactor * reduced.Constant, costs: costs);
        Model = IdleVariables.Fix(reduced, kept);
    }

    /// <summary>
    /// Is minimised, and its objective is <see cref="CostOf"/> the original's. No row holds a fixed variable.
    /// </summary>
    public LinearModel Model { get; }

    /// <summary>
    /// Null unless the objective is the largest of several sums, and not the one that the costs give.
    /// </summary>
    public WorstCase? WorstCase { get; }

    /// <summary>
    /// What a group's sum holds beside the costs of <see cref="Model"/>: a constant, and kept variables.
    /// </summary>
    public (double Constant, Dictionary<int, double> OfKept) RestOf(int group) =>
        WorstCase?.RestOf(group, costFactor) ?? (0, []);

    /// <summary>A value of the original's objective, as a cost here.</summary>
    public double CostOf(double objective) => costFactor * (objective - constant);

    /// <summary>The inverse of <see cref="CostOf"/>.</summary>
    public double ObjectiveOf(double cost) => cost / costFactor + constant;

    /// <summary>A variable's value in the original is its value here times this.</summary>
    public double UnitOf(int variable) => scaling?.Units[variable] ?? 1;

    /// <summary>Turns a solution of <see cref="Model"/> into one of the original, in place.</summary>
    public void Restore(Span<double> values)
    {
        WorstCase?.Restore(values);
        for (var k = rounds.Count - 1; k >= 0; k--)
            rounds[k].Restore(values);
        for (var j = 0; scaling is not null && j < values.Length; j++)
            values[j] *= scaling.Units[j];
    }
}
