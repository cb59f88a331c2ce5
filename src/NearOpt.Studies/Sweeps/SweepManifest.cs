using System.Text.Json.Serialization;

namespace NearOpt.Studies;

/// <summary>The content of <c>sweep.json</c>.</summary>
/// <param name="Runs">Every combination that has been asked of this folder.</param>
internal sealed record SweepManifest([property: JsonPropertyOrder(1)] ImmutableArray<SweepRun> Runs)
{
    public int FormatVersion { get; init; } = ResultJson.FormatVersion;

    /// <exception cref="InputException">The file is missing, damaged, or from a later release.</exception>
    public static SweepManifest Load(string folder)
    {
        var path = Path.Combine(folder, ResultFiles.Sweep);
        var manifest = ResultJson.Load<SweepManifest>(path);
        if (manifest.Runs.FirstOrDefault(run => !IsPlainName(run.Folder)) is { } stray)
        {
            throw new InputException(
                $"{path} names '{stray.Folder}', which is not a folder directly inside the sweep. Restore the file."
            );
        }
        return manifest;
    }

    /// <summary>The study's runs in their order, and then the folder's other ones, which stay listed.</summary>
    public static List<SweepRun> RunsOf(Study study) =>
        [.. study.Runs.Select(run => new SweepRun(run.Name, run.Values)), .. OtherRuns(study)];

    /// <summary>The runs that an earlier version of the sweep has left in its folder.</summary>
    public static IEnumerable<SweepRun> OtherRuns(Study study)
    {
        if (!ResultFiles.Has(study.Folder, ResultFiles.Sweep))
            return [];
        var names = study.Runs.Select(run => run.Name).ToHashSet();
        return Load(study.Folder)
            .Runs.Where(run => !names.Contains(run.Folder) && Directory.Exists(Path.Combine(study.Folder, run.Folder)));
    }

    /// <summary>The swept keys, in the order of the config.</summary>
    public IEnumerable<string> Keys() => Runs.SelectMany(run => run.Values.Select(entry => entry.Key)).Distinct();

    /// <summary>
    /// A run from another version of the sweep may not have had each key swept. It gets the value that it ran with.
    /// </summary>
    public SweepManifest WithAllValues(string folder)
    {
        string[] keys = [.. Keys()];
        return this with { Runs = [.. Runs.Select(run => run.Values.Count < keys.Length ? Fill(run) : run)] };

        SweepRun Fill(SweepRun run) =>
            run.WithValues(keys, RunManifest.TryLoad(Path.Combine(folder, run.Folder))?.Config);
    }

    public void Save(string folder) => ResultJson.Save(Path.Combine(folder, ResultFiles.Sweep), this);

    private static bool IsPlainName(string name) => name is not ("" or "." or "..") && name == Path.GetFileName(name);
}
