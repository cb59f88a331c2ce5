namespace NearOpt.Infrastructure;

/// <summary>A scenario, as <c>run.json</c> records it.</summary>
/// <param name="Name">Also that of its folder of solutions.</param>
/// <param name="Path">Where its model was when the run was made.</param>
/// <param name="Sha256">Of the file as stored.</param>
/// <param name="Optimum">Its own best objective.</param>
public sealed record ScenarioEntry(string Name, string Path, string Sha256, double Optimum)
{
    /// <inheritdoc cref="ModelEntry.RelativePath"/>
    public required string RelativePath { get; init; }

    /// <summary><c>min</c> or <c>max</c>.</summary>
    public required string Sense { get; init; }

    /// <summary>The objective of its own optimal design in each scenario; null where that is infeasible.</summary>
    public required ImmutableArray<double?> OwnDesignCosts { get; init; }

    /// <summary>The regret of an objective in this scenario; infinite for null.</summary>
    /// <param name="objective">The scenario's own.</param>
    /// <param name="isAbsolute">Whether the run has <c>absoluteGap</c>.</param>
    public double RegretOf(double? objective, bool isAbsolute) =>
        new Regret(Optimum, ConfigInput.ReadSense(Sense), isAbsolute).Of(objective);

    internal static ScenarioEntry Of(Scenario scenario, OwnOptimum optimum, string folder) =>
        new(scenario.Name, scenario.Path, scenario.File.Sha256, optimum.Value)
        {
            RelativePath = ModelEntry.PathFrom(folder, scenario.Path),
            Sense = Forms.Sense.Write(scenario.Model.Sense)!.ToString(),
            OwnDesignCosts = optimum.Costs,
        };
}
