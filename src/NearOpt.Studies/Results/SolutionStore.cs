namespace NearOpt.Studies;

/// <summary>Reads and writes the files of a plan: one, or one for each scenario in that scenario's own names.</summary>
/// <param name="model">The run's.</param>
/// <param name="stack">Null unless the run has scenarios.</param>
internal sealed class SolutionStore(LinearModel model, ScenarioStack? stack = null)
{
    public IEnumerable<string> PathsOf(string folder, int id) =>
        stack?.Scenarios.Select(scenario => ResultFiles.Solution(folder, id, scenario.Name))
        ?? [ResultFiles.Solution(folder, id)];

    /// <summary>The plan's file, or a pattern of its files, for a message.</summary>
    public string PlaceOf(string folder, int id) => ResultFiles.Solution(folder, id, stack is null ? "" : "*");

    /// <summary>The value of every variable of the run's model.</summary>
    /// <exception cref="InputException">A file is missing or damaged, or two hold different designs.</exception>
    public double[] Read(string folder, int id)
    {
        if (stack is null)
            return SolutionFile.Read(ResultFiles.Solution(folder, id), model);

        var scenarios = stack.Scenarios;
        double[][] solutions =
        [
            .. PathsOf(folder, id).Zip(scenarios, (path, own) => SolutionFile.Read(path, own.Model)),
        ];
        var design = scenarios[0].DesignOf(solutions[0]);
        foreach (var (scenario, values) in scenarios.Zip(solutions))
        {
            if (!scenario.DesignOf(values).SequenceEqual(design))
                throw new InputException($"its design in '{scenario.Name}' is not that in '{scenarios[0].Name}'");
        }
        return stack.Join(solutions);
    }

    /// <summary>Null for a plan with a file that is missing or damaged.</summary>
    public double[]? TryRead(string folder, int id)
    {
        try
        {
            return Read(folder, id);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>With <paramref name="durable"/>, the files reach the disk first.</summary>
    public void Write(string folder, int id, ImmutableArray<double> values, double objective, bool durable)
    {
        if (stack is null)
        {
            WriteFile(ResultFiles.Solution(folder, id), model, values, objective, durable);
            return;
        }
        foreach (var (path, scenario, own) in PathsOf(folder, id).Zip(stack.Scenarios, stack.Split(values)))
            WriteFile(path, scenario.Model, own.Freeze(), scenario.Objective.ValueOf(own), durable);
    }

    private static void WriteFile(
        string path,
        LinearModel model,
        ImmutableArray<double> values,
        double objective,
        bool durable
    )
    {
        var comment = $"objective {Csv.Number(objective)}";
        Disk.Write(path, file => SolutionFile.Write(file, model, values.AsSpan(), comment), durable);
    }
}
