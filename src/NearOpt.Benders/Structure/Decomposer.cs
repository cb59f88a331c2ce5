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

    /// <summary>Presolves the model, and splits what is not design into blocks.</summary>
    /// <param name="model">An LP, with its own costs, sense and constant.</param>
    /// <param name="design">The variables for the master, ascending.</param>
    /// <param name="tuning">Says how large the blocks are to be.</param>
    /// <param name="sums">Sums over the dispatch, each of which becomes one more variable of the design.</param>
    public Decomposition Split(
        LinearModel model,
        ImmutableArray<int> design,
        BendersTuning tuning,
        SparseMatrix? sums = null
    )
    {
        var isPlain = sums is null;
        if (isPlain && split is { } known && ReferenceEquals(known.Model, model) && known.Design.SequenceEqual(design))
            return known.Parts;

        var added = new SumVariables(sums ?? Models.Empty.Rows, model.VariableCount);
        ImmutableArray<int> kept = [.. design, .. added.Variables];
        var reduction = new Reduction(added.AddTo(model), kept);
        var reduced = reduction.Model;
        ImmutableArray<int> free = [.. kept.Where(j => reduced.Lower[j] != reduced.Upper[j])];
        var partition = reduction.WorstCase is { } worst
            ? GroupBlocks.Find(reduced, free, worst, tuning)
            : new Blocks(reduced, free, tuning).Find();
        var parts = new Decomposition(reduction, LinkingRows.Split(partition), added);
        split = isPlain ? (model, design, parts) : null;
        return parts;
    }
}
