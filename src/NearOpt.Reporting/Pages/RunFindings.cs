using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>
/// A run's axes in plain words. What holds for every plan within the budget is never mixed with what only the found
/// plans show.
/// </summary>
/// <param name="run">The run.</param>
/// <param name="curves">Its cost curves.</param>
/// <param name="order">Its axes, in the order in which to name them.</param>
internal sealed class RunFindings(RunData run, IReadOnlyList<CostCurve> curves, int[] order)
{
    // One finding should fit two or three lines.
    private const int MostNamed = 8;
    private const int MostLetters = 90;

    public IEnumerable<Markup> Proven()
    {
        int[] needed = [.. order.Where(i => run.Ranges[i]?.IsNeeded == true)];
        yield return Line("Needed in every plan", needed, FloorOf);
        yield return Line("Never below the optimum, as with plant that exists already", needed.Where(CannotFall));
        yield return Line("Can be dropped, one at a time", order.Where(CanBeDropped), PriceOf);

        // A lean run's reader would take the upper ends for sizes that some plan puts to use.
        yield return Line(
            "Not in the optimum, but possible",
            Marked(RangeMark.Optional).Where(i => run.Spreads[i].Optimum == 0),
            run.Settings.IsLean ? null : RangeOf
        );
        yield return Line("Never used", Marked(RangeMark.NeverUsed));
        yield return Line("Open, so without a limit on one side", order.Where(i => run.Axes[i].IsOpen));
        yield return Line(
            "Not proven needed or unused, as the solver stopped early",
            Marked(RangeMark.Unproven),
            RangeOf
        );
        foreach (var caveat in Caveats())
            yield return caveat;
    }

    public IEnumerable<Markup> Seen()
    {
        if (run.Rows.Count == 1)
        {
            yield return Markup.Text("There is only the optimum, with no alternative to compare.");
            yield break;
        }
        var varying = Whose(spread => spread.Varies)
            .OrderBy(i => run.Axes[i].IsOpen)
            .ThenByDescending(i => run.Spreads[i].Most - run.Spreads[i].Least);
        yield return Line("They differ in", varying, SpreadOf);
        yield return Line("All of them use", Whose(spread => spread.Least > 0 || spread.Most < 0));
        yield return Line("None of them uses", Whose(spread => spread is { Least: 0, Most: 0 }));
        if (!run.OptimumIsInside)
            yield return Markup.Text("The optimum breaks the limits of this run, so it is not counted here.");
    }

    private IEnumerable<Markup> Caveats()
    {
        if (run.Settings.IsRestricted)
            yield return Markup.Text("Only plans that keep to this run's limits and fixed variables count.");
        if (run.Settings.IsRelaxed)
            yield return Markup.Text(
                "The run is relaxed: plans may take fractions where the model asks for whole numbers."
            );

        var rough = run.Ranges.Count(range => range is { IsExact: false });
        if (rough > 0)
        {
            yield return Markup.Text(
                $"A limit on the solver or a MIP gap left {Count(rough, "range")} unfinished. "
                    + "These may be wider than shown."
            );
        }

        var unknown = order.Count(i => run.Ranges[i] is null && !run.Axes[i].IsOpen);
        if (unknown > 0)
        {
            var which = unknown == order.Length ? "each axis" : Count(unknown, "axis", "axes");
            var remedy = Markup.Of($"To learn what is needed and what is optional, use <code>nearopt ranges</code>.");
            yield return Markup.Of($"The true range of {which} was not computed. {remedy}");
        }
    }

    private IEnumerable<int> Marked(RangeMark mark) => order.Where(i => run.Ranges[i]?.Mark == mark);

    private IEnumerable<int> Whose(Func<AxisSpread, bool> holds) => order.Where(i => holds(run.Spreads[i]));

    private bool CannotFall(int axis) =>
        EndsOf(axis).Min > 0 && !AxisSpread.Differ(run.Ranges[axis]!.Min.Bound, run.Spreads[axis].Optimum);

    private bool CanBeDropped(int axis) =>
        run.Spreads[axis].Optimum != 0
        && run.Ranges[axis]?.IsNeeded != true
        && (run.Ranges[axis]?.Mark == RangeMark.Optional || DropPrice.Of(run, curves, axis) is not null);

    private string PriceOf(int axis) => DropPrice.Of(run, curves, axis)?.InWords(run) ?? "within the budget";

    private string SpreadOf(int axis) => Between(run.Spreads[axis].Least, run.Spreads[axis].Most);

    private string RangeOf(int axis) => Between(EndsOf(axis).Min, EndsOf(axis).Max);

    private string FloorOf(int axis) =>
        EndsOf(axis).Min > 0 ? $"at\u00A0least\u00A0{Show(EndsOf(axis).Min)}" : RangeOf(axis);

    private Interval EndsOf(int axis) => run.Spreads[axis].Range!.Value;

    private Markup Line(string label, IEnumerable<int> chosen, Func<int, string>? detail = null)
    {
        int[] axes = [.. chosen];
        if (axes.Length == 0)
            return Markup.Empty;
        var count = Math.Min(axes.Length, MostNamed);
        while (count > 1 && axes.Take(count).Sum(i => run.Axes[i].Name.Length) > MostLetters)
            count--;

        // A name says more than "and 1 more".
        if (count == axes.Length - 1)
            count++;
        var named = Markup.Join(axes.Take(count).Select(i => Mention(i, detail)), ", ");
        var rest = axes.Length > count ? $" and {Show(axes.Length - count)} more" : "";
        return Markup.Of($"<b>{label}:</b> {named}{rest}.");
    }

    private Markup Mention(int axis, Func<int, string>? detail)
    {
        var name = Markup.Of($"<span class=\"name\">{run.Axes[axis].Name}</span>");
        return detail is null ? name : Markup.Of($"{name} <span class=\"detail\">({detail(axis)})</span>");
    }
}
