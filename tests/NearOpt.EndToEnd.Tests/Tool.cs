using System.Globalization;
using System.Text.Json.Nodes;

[assembly: Parallelizable(ParallelScope.Children)]
[assembly: FixtureLifeCycle(LifeCycle.InstancePerTestCase)]

namespace NearOpt.EndToEnd.Tests;

/// <summary>A fixture that uses the built command as a user does, in a scratch folder.</summary>
internal abstract class Tool : IDisposable
{
    /// <summary>The line of progress that a run prints when it has no stored optimum.</summary>
    protected const string SolvingTheModel = "solving the model";

    public static string[] Command { get; } = ["dotnet", Repository.Metadata("Tool")];

    public static string Island { get; } = Path.Combine(Repository.Root, "config", "models", "island.lp");

    protected TempFolder Folder { get; } = new();

    public void Dispose() => Folder.Dispose();

    protected static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    protected ShellResult NearOpt(params string[] arguments) => Shell.Run(Folder.Root, [.. Command, .. arguments]);

    protected JsonNode Manifest(string result = "out") =>
        JsonNode.Parse(File.ReadAllText(Folder[$"{result}/run.json"]))!;

    /// <summary>The rows of a table under its header, for files whose rows need no quotes.</summary>
    protected List<string[]> Rows(string file) =>
        [.. File.ReadLines(Folder[file]).Skip(1).Select(line => line.Split(','))];

    /// <summary>The axis values of the optimum and of each alternative.</summary>
    protected List<double[]> Points(string result = "out") =>
        [.. Rows($"{result}/alternatives.csv").Select(row => row.Skip(2).Select(Number).ToArray())];

    /// <summary>The whole lines of a run's tables, by file.</summary>
    protected Dictionary<string, string> Work(string result = "out")
    {
        string[] tables = ["alternatives.csv", "searches.csv"];
        return tables.ToDictionary(table => table, table => WholeLines(Folder[$"{result}/{table}"]));
    }

    /// <summary>
    /// Asserts that a run went on from its earlier work. Starting again finds the same alternatives, so they prove
    /// nothing alone. It does not take the same seconds for each search.
    /// </summary>
    protected void AssertKept(Dictionary<string, string> earlier, string result = "out")
    {
        foreach (var (table, text) in Work(result))
            Assert.That(text, Does.StartWith(earlier[table]), $"{result}/{table}");
    }

    /// <summary>Runs a script of the shared folder.</summary>
    protected ShellResult SharedTool(string script, params string[] arguments)
    {
        Repository.Require(OperatingSystem.IsLinux() && Shell.Find("python3") is not null, "Python 3 on Linux");
        var highs = Directory.GetFiles(
            Path.Combine(Repository.BuiltPlugins, "runtimes"),
            "libhighs.so.1",
            SearchOption.AllDirectories
        )[0];
        return Shell.Run(
            Folder.Root,
            ["python3", "-B", Repository.Shared($"tools/{script}"), .. arguments],
            ("HIGHS_LIBRARY", highs)
        );
    }

    private static string WholeLines(string path)
    {
        var text = File.Exists(path) ? File.ReadAllText(path) : "";
        return text[..(text.LastIndexOf('\n') + 1)];
    }
}
