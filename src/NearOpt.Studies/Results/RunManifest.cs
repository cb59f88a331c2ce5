using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NearOpt.Infrastructure;

/// <summary>How a run's last attempt ended.</summary>
public enum RunStatus
{
    /// <summary>The same command continues it.</summary>
    Partial,

    /// <summary>It has nothing left to do.</summary>
    Complete,

    /// <summary>It ended with an error.</summary>
    Failed,
}

/// <summary>The content of <c>run.json</c>.</summary>
public sealed record RunManifest
{
    [JsonInclude]
    internal int FormatVersion { get; init; } = ResultJson.FormatVersion;

    /// <summary>Partial while the run is going on.</summary>
    public RunStatus Status { get; init; }

    /// <summary>Why the run failed.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Error { get; init; }

    /// <summary><c>min</c> or <c>max</c>.</summary>
    public required string Sense { get; init; }

    /// <summary>Null until the model is solved.</summary>
    public double? Optimum { get; init; }

    /// <summary>No solution is better than this. Null if the solver proved nothing.</summary>
    [JsonInclude]
    internal double? OptimumBound { get; init; }

    /// <summary>The simplex iterations that the optimum took, from which a resumed run chooses how to search.</summary>
    [JsonInclude]
    internal long? OptimumIterations { get; init; }

    /// <summary>Null until the model is solved.</summary>
    public double? Budget { get; init; }

    /// <summary>The model that was read. For scenarios it describes their stack, under the first one's path.</summary>
    public required ModelEntry Model { get; init; }

    /// <summary>Null for a run on one model.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<ScenarioEntry>? Scenarios { get; init; }

    /// <summary>The variables that the scenarios have in common; null for a run on one model.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Shared { get; init; }

    /// <summary>With every default filled in. An older folder lacks the keys that came later.</summary>
    public required JsonObject Config { get; init; }

    /// <summary>Whether the gap, and so any regret, is in the objective's own units.</summary>
    [JsonIgnore]
    public bool HasAbsoluteGap => Config["absoluteGap"] is not null;

    /// <summary>The keys for which the run keeps the default of the release that began it; null for none.</summary>
    [JsonInclude]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    internal IReadOnlyList<string>? FormerDefaults { get; init; }

    /// <summary>In the order of the tables' columns.</summary>
    public required ImmutableArray<AxisEntry> Axes { get; init; }

    /// <summary>The names of the tracked quantities; null for none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Tracked { get; init; }

    [JsonInclude]
    internal ImmutableArray<PluginEntry> Plugins { get; init; } = [];

    /// <summary>The alternatives are an even sample of the region's inside.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool EvenSample { get; init; }

    /// <summary>As they were printed.</summary>
    public ImmutableArray<string> Warnings { get; init; } = [];

    /// <summary>Wall time.</summary>
    public SecondsEntry Seconds { get; init; } = new(0, 0, 0);

    /// <summary>What each engine has solved, over all attempts.</summary>
    [JsonInclude]
    internal ImmutableArray<EngineEntry> Engines { get; init; } = [];

    /// <summary>Empty until the report is written.</summary>
    public JsonObject Measures { get; init; } = [];

    /// <exception cref="InputException">The file is missing, damaged, or from a later release.</exception>
    internal static RunManifest Load(string folder) =>
        ResultJson.Load<RunManifest>(Path.Combine(folder, ResultFiles.Manifest));

    /// <summary>Null if the run has not begun or is damaged, for callers who leave it to others to say so.</summary>
    internal static RunManifest? TryLoad(string folder)
    {
        try
        {
            return ResultFolder.IsIn(folder) ? Load(folder) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    internal void Save(string folder) => ResultJson.Save(Path.Combine(folder, ResultFiles.Manifest), this);
}

/// <summary>Wall time. That of the searches adds up over the attempts of a resumed run.</summary>
public sealed record SecondsEntry(double Read, double Optimum, double Search);
