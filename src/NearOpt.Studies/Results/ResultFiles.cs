using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>The names in a result folder.</summary>
internal static partial class ResultFiles
{
    public const string Manifest = "run.json";
    public const string Alternatives = "alternatives.csv";
    public const string Searches = "searches.csv";
    public const string Ranges = "ranges.csv";
    public const string Tracked = "tracked.csv";
    public const string Curves = "curves.csv";
    public const string Fronts = "fronts.csv";
    public const string Scenarios = "scenarios.csv";
    public const string Evaluations = "evaluations.csv";
    public const string Journal = "journal.jsonl";
    public const string Audit = "audit.jsonl";
    public const string Cuts = "planes.bin";
    public const string Report = "report.html";
    public const string Solutions = "solutions";
    public const string Slices = "slices";
    public const string Sweep = "sweep.json";
    public const string Summary = "summary.csv";

    /// <summary>What a run may replace and <c>--overwrite</c> deletes, beside its solutions and its manifest.</summary>
    private static readonly string[] OfRun =
    [
        Journal,
        Alternatives,
        Searches,
        Ranges,
        Tracked,
        Curves,
        Fronts,
        Scenarios,
        Evaluations,
        Audit,
        Cuts,
        Report,
    ];

    /// <summary>A slice's own result folder, inside the run's.</summary>
    public static string FolderIn(this Slice slice, string run) =>
        Path.Combine(run, Slices, Invariant.Text($"from-{slice.First}-step-{slice.Step}"));

    public static string Solution(string folder, int id, string scenario = "") =>
        Path.Combine(folder, Solutions, scenario, Invariant.Text($"{id}.sol"));

    /// <summary>Whether any file of a plan is there.</summary>
    public static bool HasSolution(string folder, int id) =>
        SolutionFolders(folder).Exists(own => Has(own, Invariant.Text($"{id}.sol")));

    /// <summary>Those that exist: one for each scenario that the manifest lists, and then their parent.</summary>
    public static List<string> SolutionFolders(string folder)
    {
        var solutions = Path.Combine(folder, Solutions);
        if (!Directory.Exists(solutions))
            return [];

        var inner = Directory.GetDirectories(solutions);
        var scenarios = inner.Length > 0 ? RunManifest.TryLoad(folder)?.Scenarios ?? [] : [];
        return [.. inner.IntersectBy(scenarios.Select(scenario => scenario.Name), Path.GetFileName), solutions];
    }

    /// <summary>Whether nothing is lost with a file: it is half written, or a cache.</summary>
    public static bool IsExpendable(string path) => Disk.IsUnfinished(path) || Path.GetFileName(path) == Cuts;

    public static bool Has(string folder, string name) => File.Exists(Path.Combine(folder, name));

    /// <summary>
    /// The files in a folder that have the names of a run's results. The manifest comes last, so that it is deleted
    /// last.
    /// </summary>
    public static IEnumerable<string> Present(string folder)
    {
        var inSolutions = SolutionFolders(folder).SelectMany(Directory.GetFiles).ToList();
        return Named(OfRun)
            .Concat(inSolutions.Where(file => SolutionName().IsMatch(Path.GetFileName(file))))
            .Concat(Named([Manifest]));

        IEnumerable<string> Named(string[] names) =>
            names
                .SelectMany(name => new[] { name + Disk.Unfinished, name })
                .Select(name => Path.Combine(folder, name))
                .Where(File.Exists);
    }

    /// <summary>The folders of a run's slices that have begun.</summary>
    public static IEnumerable<string> SliceFolders(string folder)
    {
        var slices = Path.Combine(folder, Slices);
        var found = Directory.Exists(slices) ? Directory.GetDirectories(slices) : [];
        return found.Where(slice => Has(slice, Manifest)).Order(StringComparer.Ordinal);
    }

    [GeneratedRegex(@"^(0|[1-9][0-9]*)\.sol(\.tmp)?$")]
    private static partial Regex SolutionName();
}
