namespace NearOpt.Region;

/// <summary>
/// An LP rid of what modelling tools write for their own accounting: bounds stated as rows, and variables that an
/// equation merely defines. Variables keep their positions, and one that is eliminated is fixed at zero. It does not
/// change, so workers share it.
/// </summary>
internal sealed class Reduction
{
    // Each round halves a chain of definitions. The tools' chains are a few links long; a storage's must stay.
    private const int MostRounds = 6;

    private readonly List<Substitution> rounds = [];

    /// <param name="model">With its costs to be minimised.</param>
    /// <param name="kept">Variables that must not be eliminated. They may turn out to be fixed.</param>
    public Reduction(LinearModel model, IEnumerable<int> kept)
    {
        var isKept = new bool[model.VariableCount];
        foreach (var j in kept)
            isKept[j] = true;

        Model = BoundRows.Absorb(model);
        while (rounds.Count < MostRounds && Substitution.Find(Model, isKept) is { } round)
        {
            rounds.Add(round);
            Model = BoundRows.Absorb(round.Apply());
        }
    }

    /// <summary>Has the original's objective value at each solution. No row holds a fixed variable.</summary>
    public LinearModel Model { get; }

    /// <summary>Turns a solution of <see cref="Model"/> into one of the original, in place.</summary>
    public void Restore(Span<double> values)
    {
        for (var k = rounds.Count - 1; k >= 0; k--)
            rounds[k].Restore(values);
    }
}
