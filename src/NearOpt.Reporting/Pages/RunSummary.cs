using System.Text.Json;
using System.Text.Json.Nodes;
using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>
/// A run in plain words. What holds for every plan within the budget is never mixed with what only the found plans
/// show.
/// </summary>
/// <param name="run">The run.</param>
/// <param name="measures">Its measures.</param>
/// <param name="order">Its axes, in the order in which to name them.</param>
internal sealed class RunSummary(RunData run, RunMeasures measures, int[] order)
{
    private const int MostNamed = 8,
        MostLetters = 90;

    private readonly RunManifest manifest = run.Manifest;

    public Markup ToMarkup()
    {
        var (optimum, budget, isMin) = (manifest.Optimum!.Value, manifest.Budget!.Value, manifest.Sense == "min");
        var margin =
            manifest.Config["absoluteGap"] is null && optimum != 0
                ? Percent(Math.Abs((budget - optimum) / optimum))
                : Show(Math.Abs(budget - optimum));
        var searches = run.Journal.Count(line => line.Search is not null);
        return Markup.Of(
            $"""
            <p class="lead">A plan is a solution of the model, and an axis is a quantity by which plans are compared.
            Every alternative here was checked against the model, and is at most {margin} worse than the best plan.</p>
            <div class="cards">
            {Card("Optimum", Show(optimum, 7), isMin ? "the lowest objective" : "the highest objective")}
            {Card("Budget", Show(budget, 7), $"{margin} {(isMin ? "above" : "below")} the optimum")}
            {Card(
                "Alternatives",
                Show(run.Rows.Count - 1),
                run.Rows.Count > 1
                    ? $"by {manifest.Config["method"]?["name"]}, in {Count(searches, "search", "searches")}"
                    : "none so far"
            )}
            {MissedCard()}
            </div>
            <div class="findings">
            <section id="proven"><h2>True of every plan within the budget</h2>{Markup.List(Proven())}</section>
            <section id="seen"><h2>Seen in the plans that were found</h2>{Markup.List(Seen())}</section>
            </div>
            {Warnings()}
            """
        );
    }

    private static Markup Card(string label, string figure, string remark) =>
        Markup.Of($"<div class=\"card\"><span>{label}</span><strong>{figure}</strong><small>{remark}</small></div>");

    private Markup MissedCard() =>
        (measures.MissedWidthAtMost ?? measures.MissedWidthOfBoundedAxesAtMost) is { } missed
            ? Card(
                "May be missing",
                missed > 0 ? $"at most {Show(Math.Ceiling(100 * missed))}%" : "0%",
                $"of the variety the budget allows{(measures.MissedWidthAtMost is null ? "; open axes aside" : "")}"
            )
            : Card("May be missing", "unknown", "the searches give no bound yet");

    private IEnumerable<Markup> Proven()
    {
        Markup?[] lines =
        [
            Line("Needed in every plan", i => run.Ranges[i]?.Mark == RangeMark.Needed, RangeOf),
            Line("Optional", i => run.Ranges[i]?.Mark == RangeMark.Optional, RangeOf),
            Line("Never used", i => run.Ranges[i]?.Mark == RangeMark.NeverUsed),
            Line("Open, so without a limit", i => run.Axes[i].IsOpen),
            Line(
                "Not proven needed or unused, as the solver stopped early",
                i => run.Ranges[i]?.Mark == RangeMark.Unproven,
                RangeOf
            ),
        ];
        foreach (var line in lines.OfType<Markup>())
            yield return line;
        if (
            manifest.Config["limits"] is JsonArray { Count: > 0 }
            || manifest.Config["fixed"] is JsonArray { Count: > 0 }
        )
            yield return Markup.Of($"Only plans that keep to this run's limits and fixed variables count.");
        if (manifest.Config["relax"]?.GetValueKind() == JsonValueKind.True)
            yield return Markup.Of(
                $"The run is relaxed: plans may take fractions where the model asks for whole numbers."
            );
        if (run.Ranges.Count(range => range is { IsExact: false }) is > 0 and var rough)
            yield return Markup.Of(
                $"A limit on the solver or a MIP gap left {Count(rough, "range")} unfinished. These may be wider than shown."
            );
        if (order.Count(i => run.Ranges[i] is null && !run.Axes[i].IsOpen) is > 0 and var unknown)
            yield return Markup.Of(
                $"The true range of {(unknown == order.Length ? "each axis" : Count(unknown, "axis", "axes"))} was not computed. To learn what is needed and what is optional, use <code>nearopt ranges</code>."
            );
    }

    private IEnumerable<Markup> Seen()
    {
        if (run.Rows.Count == 1)
            return [Markup.Of($"There is only the optimum, with no alternative to compare.")];
        Markup?[] lines =
        [
            Line("All of them use", i =>
                !IsZero(i, run.Least[i]) && run.Least[i] * run.Most[i] > 0 && !IsZero(i, run.Most[i])
            ),
            Line("None of them uses", i => IsZero(i, run.Least[i]) && IsZero(i, run.Most[i])),
            Line(
                "They differ in",
                run.Varies,
                i => Between(run.Least[i], run.Most[i]),
                order.OrderBy(i => run.Axes[i].IsOpen).ThenBy(i => run.Least[i] - run.Most[i])
            ),
            run.OptimumIsInside
                ? null
                : Markup.Of($"The optimum breaks the limits of this run, so it is not counted here."),
        ];
        return lines.OfType<Markup>();
    }

    private Markup Warnings()
    {
        string[] status = manifest.Status switch
        {
            RunStatus.Partial => ["The run is not finished. The same command continues it."],
            RunStatus.Failed => [$"The run failed: {manifest.Error}"],
            _ => [],
        };
        return status.Length + manifest.Warnings.Length == 0
            ? Markup.Empty
            : Markup.Of(
                $"<section id=\"warnings\"><h2>Warnings</h2>{Markup.List(status.Concat(manifest.Warnings).Select(text => Markup.Of($"{text}")))}</section>"
            );
    }

    private bool IsZero(int axis, double value) => run.Axes[axis].IsZero(value);

    private string RangeOf(int axis) => Between(run.Ranges[axis]!.Min.Value, run.Ranges[axis]!.Max.Value);

    private static string Between(double least, double most) =>
        Show(least) == Show(most) ? Show(least) : $"{Show(least)}\u00A0to\u00A0{Show(most)}";

    private Markup? Line(
        string label,
        Func<int, bool> holds,
        Func<int, string>? detail = null,
        IEnumerable<int>? ownOrder = null
    )
    {
        int[] axes = [.. (ownOrder ?? order).Where(holds)];
        var count = Enumerable
            .Range(1, Math.Min(axes.Length, MostNamed))
            .LastOrDefault(first => axes.Take(first).Sum(i => run.Axes[i].Name.Length) <= MostLetters, 1);
        var named = axes.Take(count)
            .Select(i =>
                Markup.Of(
                    $"<span class=\"name\">{run.Axes[i].Name}</span>{(detail is null ? Markup.Empty : Markup.Of($" <span class=\"detail\">({detail(i)})</span>"))}"
                )
            );
        return axes.Length == 0
            ? null
            : Markup.Of(
                $"<b>{label}:</b> {Markup.Join(named, ", ")}{(axes.Length > count ? $" and {Show(axes.Length - count)} more" : "")}."
            );
    }
}
