namespace NearOpt.Infrastructure;

/// <summary>
/// Finds a model's structure and splits it. Both take as long as several searches, so it keeps its latest answers for
/// the optimum and the region to share. Use it from one thread.
/// </summary>
/// <param name="roles">What each family's stem says, as for <see cref="ModelDesign.Of"/>.</param>
public sealed class Decomposer(IReadOnlyDictionary<string, NameRoles> roles)
{
    private (LinearModel Model, ImmutableArray<int> Design)? found;
    private (LinearModel Model, ImmutableArray<int> Design, Decomposition Parts)? split;

    /// <inheritdoc cref="ModelDesign.Variables"/>
    public ImmutableArray<int> DesignOf(LinearModel model)
    {
        if (!ReferenceEquals(found?.Model, model))
            found = (model, ModelDesign.Of(model, roles).Variables);
        return found!.Value.Design;
    }

    /// <summary>Presolves the model, and makes all that is not design one subproblem.</summary>
    /// <param name="model">An LP, with its own costs, sense and constant.</param>
    /// <param name="design">The variables for the master, ascending.</param>
    public Decomposition Split(LinearModel model, ImmutableArray<int> design)
    {
        if (split is { } known && ReferenceEquals(known.Model, model) && known.Design.SequenceEqual(design))
            return known.Parts;

        var reduction = new Reduction(model, design);
        var rest = Enumerable.Range(0, model.VariableCount).Where(IsFree).Except(design);
        split = (
            model,
            design,
            new(
                reduction,
                new(
                    [.. design.Where(IsFree)],
                    [
                        [.. rest],
                    ]
                )
            )
        );
        return split.Value.Parts;

        bool IsFree(int variable) => reduction.Model.Lower[variable] != reduction.Model.Upper[variable];
    }
}
