using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The checked config of one run, with full paths.</summary>
internal sealed record RunConfig(string Model, ExploreOptions Options)
{
    /// <summary>What a config without keys stands for.</summary>
    public static RunConfig Default { get; } = new("", new());

    /// <summary>They take the place of the model, whose path is then empty.</summary>
    public IReadOnlyList<ScenarioSource> Scenarios { get; init; } = [];

    /// <summary>Patterns of the variables that the scenarios have in common; empty for their design.</summary>
    public IReadOnlyList<string> Shared { get; init; } = [];

    /// <summary>The path of the model, or of each scenario's.</summary>
    public IEnumerable<string> Files => Scenarios.Select(scenario => scenario.Model).DefaultIfEmpty(Model);

    public ObjectiveSense? Sense { get; init; }

    public IReadOnlyList<string> Plugins { get; init; } = [];

    /// <summary>Also finds the least and most of every axis.</summary>
    public bool Ranges { get; init; }

    /// <summary>Also finds the least cost against every axis.</summary>
    public bool Curves { get; init; }

    /// <summary>What the axes that are chosen for the user are sums over.</summary>
    public IReadOnlyList<LabelPart> By { get; init; } = [LabelPart.Technology];

    /// <summary>The file of a <see cref="LabelTable"/>; null to read the model's names.</summary>
    public string? Labels { get; init; }

    /// <summary>How many unseen directions to solve after the run.</summary>
    public int Audit { get; init; }

    /// <summary>The keys that are not given take <see cref="AutoDefaults"/>.</summary>
    public bool Auto { get; init; }

    public string? Out { get; init; }

    public SlurmSettings Slurm { get; init; } = new();

    /// <summary>The keys that the user has set.</summary>
    public ImmutableHashSet<string> Given { get; init; } = [];

    /// <summary>The config with every default filled in, which is itself a valid config.</summary>
    public JsonObject Resolve(Experiment experiment)
    {
        // The experiment of a run on scenarios has its options in the stack's names, which no config uses.
        var inEffect = Scenarios.Count > 0 ? this : this with { Options = experiment.Options };
        var resolved = new JsonObject();
        foreach (var key in ConfigKeys.All.Where(key => key.IsOfRun))
            resolved[key.Name] = key.Resolve(inEffect, experiment);
        return resolved;
    }
}
