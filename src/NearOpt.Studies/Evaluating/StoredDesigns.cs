namespace NearOpt.Studies;

/// <summary>The designs of a folder's plans.</summary>
internal sealed class StoredDesigns
{
    private readonly ResultFolder folder;
    private readonly RunModel run;

    /// <exception cref="InputException">The run's model is gone, or has changed.</exception>
    public StoredDesigns(ResultFolder folder, string? movedModel, CancellationToken cancellation)
    {
        this.folder = folder;
        run = folder.ReadUnchangedModel(movedModel, cancellation);
    }

    /// <summary>The run's.</summary>
    public LinearModel Model => run.Model;

    /// <summary>The values of some variables in each plan, the optimum first.</summary>
    /// <exception cref="InputException">The folder has no plan, or one is damaged.</exception>
    public List<(int Id, double[] Design)> Of(ImmutableArray<string> variables)
    {
        var rows = folder.ReadAlternatives();
        if (rows.Count == 0)
            throw new InputException($"{folder.Path} holds no plan. Finish its run first.");

        var positions = Model.VariableNames.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return rows.ConvertAll(row => (row.Id, DesignOf(folder.ReadSolution(row.Id, Model))));

        double[] DesignOf(double[] values) => [.. variables.Select(name => values[positions[name]])];
    }
}
