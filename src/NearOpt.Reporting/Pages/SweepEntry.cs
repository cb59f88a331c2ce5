using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Reporting;

/// <summary>The least and most of an axis in one run.</summary>
/// <param name="Min">Null if open.</param>
/// <param name="Max">Null if open.</param>
/// <param name="IsRange">These are the true ends, and not just the spread found.</param>
/// <param name="Mark">Null without a range.</param>
internal sealed record Extent(double? Min, double? Max, bool IsRange, [property: JsonIgnore] RangeMark? Mark);

/// <summary>
/// One run of a sweep, as far as the sweep's report needs it. A run that failed or is damaged has an error and no
/// figures.
/// </summary>
internal sealed record SweepEntry(string Folder, ImmutableArray<string> Values, string Status)
{
    // Of each run, so that a sweep of large models stays small.
    private const int MostAxes = 500;

    // With more, half-spaces add nothing to the ranges, and the journals of all runs would fill the memory.
    private const int MostPooledAxes = 100;

    public string? Error { get; init; }

    public bool HasReport { get; init; }

    public int? Found { get; init; }

    public int? Searches { get; init; }

    public double? Seconds { get; init; }

    public double? Optimum { get; init; }

    /// <summary>How far the budget lies from the optimum, in the form in which the config gave it.</summary>
    public double? Gap { get; init; }

    public bool IsGapAbsolute { get; init; }

    /// <summary>Equal for runs whose regions differ in the gap at most.</summary>
    public string? Problem { get; init; }

    public string? Method { get; init; }

    public RunMeasures? Measures { get; init; }

    /// <summary>The bound on the missed width, from the searches of all runs on this region.</summary>
    public double? Missed { get; init; }

    /// <summary>Null if the run is too large to be pooled with others.</summary>
    [JsonIgnore]
    public RunData? Data { get; init; }

    [JsonIgnore]
    public ImmutableArray<string> Warnings { get; init; } = [];

    /// <summary>The widest axes first.</summary>
    public ImmutableArray<KeyValuePair<string, Extent>> Axes { get; init; } = [];

    public static SweepEntry Read(string sweep, SweepRun run, IEnumerable<string> keys)
    {
        var folder = Path.Combine(sweep, run.Folder);
        var entry = new SweepEntry(
            run.Folder,
            [.. keys.Select(key => ResultJson.Show(run.Values[key]))],
            run.Error is null ? "pending" : "failed"
        )
        {
            Error = run.Error,
        };
        try
        {
            return ResultFolder.IsIn(folder) && new ResultFolder(folder) is { Manifest.Optimum: not null } result
                ? entry.With(result)
                : entry;
        }
        catch (Exception damage)
            when (damage is InputException or JsonException or InvalidOperationException or FormatException)
        {
            return entry with { Status = "failed", Error = run.Error ?? damage.Message };
        }
    }

    /// <summary>
    /// Gives the runs that searched the same region one outer set, so that their bounds differ by their solutions
    /// alone.
    /// </summary>
    public static void Pool(SweepEntry[] runs)
    {
        // Another solver may find another optimum, which moves the budget and the fixed values.
        var regions = runs.Index()
            .Where(entry => entry.Item.Data is not null)
            .GroupBy(entry =>
                (
                    entry.Item.Problem,
                    entry.Item.Data!.Manifest.Budget,
                    Solver: ResultJson.Show(entry.Item.Data.Manifest.Config["solver"])
                )
            );
        foreach (var region in regions.Where(region => region.Count() > 1))
        {
            foreach (
                var ((index, run), missed) in region.Zip(Coverage.Pooled([.. region.Select(entry => entry.Item.Data!)]))
            )
                runs[index] = run with { Missed = new[] { missed, run.Missed }.Min() };
        }
    }

    private SweepEntry With(ResultFolder folder)
    {
        var (manifest, run) = (folder.Manifest, new RunData(folder));
        var measures = manifest.Measures.Count > 0 ? RunMeasures.FromJson(manifest.Measures) : null;
        string[] shaping = ["sense", "relax", "fixed", "limits", "explore"];
        return this with
        {
            Status = (Error ?? manifest.Error) is null ? manifest.Status.ToString().ToLowerInvariant() : "failed",
            Error = Error ?? manifest.Error,
            HasReport = File.Exists(folder.ReportPath),
            Found = run.Rows.Count - 1,
            Searches = run.Journal.Count(line => line.Search is not null),
            Seconds = manifest.Seconds.Search,
            Optimum = manifest.Optimum,
            Gap = (double?)(manifest.Config["absoluteGap"] ?? manifest.Config["gap"]),
            IsGapAbsolute = manifest.Config["absoluteGap"] is not null,
            Problem =
                manifest.Model.Sha256 + string.Concat(shaping.Select(key => ResultJson.Show(manifest.Config[key]))),
            Method = manifest.Config["method"]?["name"]?.ToString(),
            Measures = measures,
            Missed = measures?.MissedWidthAtMost ?? measures?.MissedWidthOfBoundedAxesAtMost,
            Data = run.Axes.Length <= MostPooledAxes && run.Axes.Any(axis => !axis.IsOpen) ? run : null,
            Warnings = manifest.Warnings,
            Axes =
            [
                .. run.ByWidth().Take(MostAxes).Select(i => KeyValuePair.Create(run.Axes[i].Name, ExtentOf(run, i))),
            ],
        };
    }

    private static Extent ExtentOf(RunData run, int i) =>
        run.Ranges[i] is { } range
            ? new(Page.Number(range.Min.Value), Page.Number(range.Max.Value), range.IsExact, range.Mark)
            : new(Page.Number(run.Least[i]), Page.Number(run.Most[i]), IsRange: false, Mark: null);
}
