using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The content of <c>sweep.json</c>.</summary>
/// <param name="Runs">Every combination that has been asked of this folder.</param>
internal sealed record SweepManifest(
    [property: System.Text.Json.Serialization.JsonPropertyOrder(1)] ImmutableArray<SweepRun> Runs
)
{
    public int FormatVersion { get; init; } = RunManifest.CurrentVersion;

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, ResultFiles.Sweep));

    /// <exception cref="InputException">The file is missing, damaged, or from a later release.</exception>
    public static SweepManifest Load(string folder)
    {
        var path = Path.Combine(folder, ResultFiles.Sweep);
        var manifest = RunManifest.LoadVersioned<SweepManifest>(path);
        return
            manifest.Runs.FirstOrDefault(run =>
                run.Folder is "" or "." or ".." || run.Folder != Path.GetFileName(run.Folder)
            )
                is { } stray
            ? throw new InputException(
                $"{path} names '{stray.Folder}', which is not a folder directly inside the sweep. Restore the file."
            )
            : manifest;
    }

    /// <summary>The swept keys, in the order of the config.</summary>
    public IEnumerable<string> Keys() => Runs.SelectMany(run => run.Values.Select(entry => entry.Key)).Distinct();

    /// <summary>
    /// A run from another version of the sweep may not have had each key swept. It gets the value that it ran with.
    /// </summary>
    public SweepManifest WithAllValues(string folder)
    {
        string[] keys = [.. Keys()];
        return this with
        {
            Runs =
            [
                .. Runs.Select(run =>
                    run.Values.Count < keys.Length ? run.WithValues(keys, Path.Combine(folder, run.Folder)) : run
                ),
            ],
        };
    }

    public void Save(string folder) =>
        ResultFiles.Write(Path.Combine(folder, ResultFiles.Sweep), writer =>
            writer.WriteLine(JsonSerializer.Serialize(this, RunManifest.Json))
        );
}

/// <param name="Folder">The name of the combination's result folder.</param>
/// <param name="Values">The value of each swept key.</param>
internal sealed record SweepRun(string Folder, JsonObject Values)
{
    /// <summary>Why the combination's last attempt failed.</summary>
    public string? Error { get; init; }

    public SweepRun WithValues(IEnumerable<string> keys, string folder)
    {
        var (config, values) = (ConfigIn(folder), Values.DeepClone().AsObject());
        foreach (var key in keys.Where(key => !values.ContainsKey(key)))
        {
            if (key.Split(':').Aggregate(new ConfigValue(config, ""), (value, part) => value[part]).Node is { } used)
                values[key] = ((used as JsonObject)?["name"] ?? used).DeepClone();
        }
        return this with { Values = values };
    }

    private static JsonObject? ConfigIn(string folder)
    {
        try
        {
            return RunManifest.Load(folder).Config;
        }
        catch (InputException)
        {
            // The run has not begun, or is damaged, which the summary reports.
            return null;
        }
    }
}
