using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Reporting.Tests;

/// <summary>A study run into a scratch folder, with its measures and reports.</summary>
internal sealed class StoredRun : IDisposable
{
    /// <summary>A small model with integers.</summary>
    public const string WholeUnits = "Minimize\n cost: x + 2 y\nSubject To\n need: x + y >= 10\nGeneral\n x y\nEnd\n";

    private readonly TempFolder scratch = new();
    private readonly string? model;

    /// <param name="model">A path, or the text of an LP file; null if the keys name scenarios.</param>
    /// <param name="keys">More keys of the config, as JSON without the braces.</param>
    public StoredRun(string? model, string keys = "")
    {
        this.model = model?.Contains('\n', StringComparison.Ordinal) == true ? scratch.Write("model.lp", model) : model;
        Continue(keys);
    }

    public static string Island { get; } = System.IO.Path.Combine(Repository.Root, "config", "models", "island.lp");

    public static ISolverBackend Solver { get; } =
        new GuardedSolver(
            new PluginScope(TestRun.BuiltIn, [], NullLogger.Instance).Create(PluginKind.Solver, PluginDefaults.Solver)
        );

    public static IPluginSource Plugins { get; } = new BuiltInPlugins();

    public string Path => scratch["out"];

    public string Report => scratch["out/report.html"];

    public ResultFolder Folder => new(Path);

    public RunData Data => new(Folder);

    public RunMeasures Measures => RunMeasures.FromJson(Folder.Manifest.Measures);

    /// <summary>Runs into the same folder.</summary>
    public void Continue(string keys)
    {
        var config = JsonNode.Parse($"{{{keys}}}")!.AsObject();
        if (model is not null)
            config["model"] = model;
        config["out"] = Path;
        config["workers"] = 1;
        config["method"] ??= "random-vector";
        var input = new ConfigInput(scratch.Write("config.json", config.ToJsonString()));
        var workspace = new Workspace(NullLogger.Instance, Plugins, [new StrictReports()]);
        new StudyRunner(workspace).Run(input, overwrite: false, default);
    }

    public string Read(string file) => File.ReadAllText(System.IO.Path.Combine(Path, file));

    public void Dispose() => scratch.Dispose();

    private sealed class BuiltInPlugins : IPluginSource
    {
        public PluginCatalog CatalogWith(IReadOnlyList<string> paths) => TestRun.BuiltIn;
    }

    /// <summary>Lets a fault in a report fail the test, where the command only warns.</summary>
    private sealed class StrictReports : IFolderListener
    {
        public void FolderWritten(string folder) => Reporter.Write(folder);
    }
}
