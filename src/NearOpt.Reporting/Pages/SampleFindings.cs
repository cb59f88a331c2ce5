namespace NearOpt.Reporting;

/// <summary>Which axes of an even sample replace each other, and which come together, in plain words.</summary>
/// <param name="run">Its alternatives are the sample. The optimum is no part of that.</param>
/// <param name="order">Its axes, the most telling first.</param>
internal sealed class SampleFindings(RunData run, int[] order)
{
    // Among the pairs of more axes, several would look related by chance.
    private const int MostAxes = 30;
    private const int MostPairsNamed = 5;

    // From here on, one axis explains half of the other's variance.
    private const double Strong = 0.7;

    public IEnumerable<Markup> Lines()
    {
        if (!run.Manifest.EvenSample || run.Rows.Count == 1)
            yield break;
        int[] varying = [.. order.Where(i => run.Spreads[i].Varies && !run.Axes[i].IsOpen)];
        var pairs = Correlation.Telling([.. run.Rows.Skip(1).Select(row => row.Point)], [.. varying.Take(MostAxes)]);
        yield return Line(
            "Replace each other, so more of one goes with less of the other",
            pairs.FindAll(pair => pair.Coefficient < 0)
        );
        yield return Line("Come together", pairs.FindAll(pair => pair.Coefficient > 0));
        yield return Markup.Text(
            pairs.Count > 0
                ? "The figures are correlations, from -1 to 1. Other pairs show no clear link."
                : "No two axes show a clear link. A larger sample can reveal weaker ones."
        );
        if (varying.Length > MostAxes)
            yield return Markup.Of($"Only the {MostAxes} widest axes were compared.");
    }

    private Markup Line(string label, List<Correlation> pairs)
    {
        if (pairs.Count == 0)
            return Markup.Empty;
        var named = Markup.Join(pairs.Take(MostPairsNamed).Select(Mention), "; ");
        var rest = pairs.Count > MostPairsNamed ? $"; and {pairs.Count - MostPairsNamed} weaker" : "";
        return Markup.Of($"<b>{label}:</b> {named}{rest}.");
    }

    private Markup Mention(Correlation pair)
    {
        var strength = Math.Abs(pair.Coefficient) >= Strong ? "strongly" : "somewhat";
        var figure = Invariant.Text($"{pair.Coefficient:F2}");
        var detail = Markup.Of($"<span class=\"detail\">({strength}, {figure})</span>");
        return Markup.Of($"{run.Axes[pair.First].Name} and {run.Axes[pair.Second].Name} {detail}");
    }
}
