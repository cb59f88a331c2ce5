using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Reporting;

/// <summary>The least and most of an axis in one run.</summary>
/// <param name="Min">Null if open.</param>
/// <param name="Max">Null if open.</param>
/// <param name="IsRange">These are the true ends, and not just the spread found.</param>
/// <param name="Mark">Null without a range.</param>
internal sealed record Extent(double? Min, double? Max, bool IsRange, [property: JsonIgnore] RangeMark? Mark);

/// <summary>A run's scores as it went on.</summary>
/// <param name="Region">Equal for runs that were scored by one <see cref="Yardstick"/>.</param>
/// <param name="IsProven">See <see cref="Yardstick.IsProven"/>.</param>
/// <param name="Directions">How many the yardstick has.</param>
/// <param name="Steps">By rising solves.</param>
internal sealed record Progress(int Region, bool IsProven, int Directions, ImmutableArray<ProgressStep> Steps);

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

    private static readonly string[] ShapingKeys = ["sense", "relax", "fixed", "limits", "explore"];

    public string? Error { get; init; }

    public bool HasReport { get; init; }

    public int? Found { get; init; }

    public int? Searches { get; init; }

    public double? Seconds { get; init; }

    public double? Optimum { get; init; }

    /// <summary>How far the budget lies from the optimum, in the form in which the config gave it.</summary>
    public double? Gap { get; init; }

    public bool IsGapAbsolute { get; init; }

    public bool IsLean { get; init; }

    /// <summary>Equal for runs whose regions differ in the gap at most.</summary>
    public string? Problem { get; init; }

    public string? Method { get; init; }

    public RunMeasures? Measures { get; init; }

    /// <summary>The bound on the missed width, from the searches of all runs on this region.</summary>
    public double? Missed { get; init; }

    /// <summary>Null without <see cref="Data"/>.</summary>
    public Progress? Progress { get; init; }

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
        var values = keys.Select(key => ResultJson.Show(run.Values[key]));
        var status = run.Error is null ? "pending" : "failed";
        var entry = new SweepEntry(run.Folder, [.. values], status) { Error = run.Error };
        try
        {
            var result = ResultFolder.IsIn(folder) ? new ResultFolder(folder) : null;
            return result?.Manifest.Optimum is null ? entry : entry.With(result);
        }
        catch (Exception damage)
            when (damage is InputException or JsonException or InvalidOperationException or FormatException)
        {
            return entry with { Status = "failed", Error = run.Error ?? damage.Message };
        }
    }

    private SweepEntry With(ResultFolder folder)
    {
        var manifest = folder.Manifest;
        var run = new RunData(folder);
        var measures = manifest.Measures.Count > 0 ? RunMeasures.FromJson(manifest.Measures) : null;
        var error = Error ?? manifest.Error;
        var shaping = ShapingKeys.Select(key => ResultJson.Show(manifest.Config[key]));
        var widest = run.ByWidth().Take(MostAxes);
        return this with
        {
            Status = error is null ? manifest.Status.ToString().ToLowerInvariant() : "failed",
            Error = error,
            HasReport = File.Exists(folder.ReportPath),
            Found = run.Rows.Count - 1,
            Searches = run.Searches.Count(),
            Seconds = manifest.Seconds.Search,
            Optimum = manifest.Optimum,
            Gap = run.Settings.Gap,
            IsGapAbsolute = run.Settings.IsGapAbsolute,
            IsLean = run.Settings.IsLean,
            Problem = manifest.Model.Sha256 + string.Concat(shaping),
            Method = run.Settings.Method,
            Measures = measures,
            Missed = measures?.Bound,
            Data = run.Axes.Length <= MostPooledAxes && run.Axes.Any(axis => !axis.IsOpen) ? run : null,
            Warnings = manifest.Warnings,
            Axes = [.. widest.Select(i => KeyValuePair.Create(run.Axes[i].Name, ExtentOf(run, i)))],
        };
    }

    private static Extent ExtentOf(RunData run, int axis)
    {
        var spread = run.Spreads[axis];
        var range = run.Ranges[axis];
        var ends = spread.Range ?? new(spread.Least, spread.Most);
        var mark = range?.IsNeeded == true ? RangeMark.Needed : range?.Mark;
        return new(Page.Number(ends.Min), Page.Number(ends.Max), IsRange: range?.IsExact == true, mark);
    }
}
