namespace NearOpt.Studies;

/// <summary>The checked config of one run, with full paths.</summary>
internal sealed record RunConfig(string Model, ExploreOptions Options)
{
    public ObjectiveSense? Sense { get; init; }

    public ImmutableArray<string> Plugins { get; init; } = [];

    /// <summary>Also finds the least and most of every axis.</summary>
    public bool Ranges { get; init; }

    public string? Out { get; init; }

    public SlurmSettings Slurm { get; init; } = new();
}
