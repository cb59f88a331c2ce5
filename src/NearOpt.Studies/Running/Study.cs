using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>One run of a study.</summary>
/// <param name="Config">Its checked config.</param>
/// <param name="Folder">Its result folder.</param>
/// <param name="Values">Its swept values; empty outside a sweep.</param>
internal sealed record Combination(RunConfig Config, string Folder, JsonObject Values)
{
    public string Name => Path.GetFileName(Folder);
}

/// <summary>All the runs that a config asks for: one, or every combination of its sweep.</summary>
internal sealed record Study(string Folder, ImmutableArray<Combination> Runs, bool IsSweep)
{
    /// <exception cref="InputException">The config is wrong, in any combination.</exception>
    public static Study Plan(ConfigDocument document)
    {
        var sweep = new Sweep(document);
        var combinations = sweep.Combinations();
        var configs = sweep.ReadConfigs(combinations);
        var folder = Path.TrimEndingDirectorySeparator(configs[0].Out ?? DefaultFolder(document, configs[0], sweep));
        if (sweep.IsEmpty)
            return new(folder, [new(configs[0], folder, [])], IsSweep: false);

        var names = new FolderNames();
        var runs = configs.Zip(combinations, (config, values) =>
            new Combination(config, Path.Combine(folder, names.For(values)), values)
        );
        return new(folder, [.. runs], IsSweep: true);
    }

    /// <summary>The sweep, with these names for its runs' folders.</summary>
    public Study WithNames(IReadOnlyList<string> names) =>
        this with
        {
            Runs = [.. Runs.Zip(names, (run, name) => run with { Folder = Path.Combine(Folder, name) })],
        };

    private static string DefaultFolder(ConfigDocument document, RunConfig config, Sweep sweep)
    {
        var model = Path.GetFileName(config.Files.First()).Split('.')[0];
        var kind = sweep.IsEmpty ? config.Options.Method.Name : "sweep";
        var name = Path.GetFileNameWithoutExtension(document.File) ?? $"{model}-{kind}";
        return Path.GetFullPath(Path.Combine("results", name));
    }
}
