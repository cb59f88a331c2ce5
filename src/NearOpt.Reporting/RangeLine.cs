using NearOpt.Reporting;

namespace NearOpt.Infrastructure;

/// <summary>The range of one axis, for a table. Solver noise is 0.</summary>
/// <param name="Axis">Its name.</param>
/// <param name="Optimum">Its value in the optimum.</param>
/// <param name="Min">An infinity if open.</param>
/// <param name="Max">An infinity if open.</param>
/// <param name="Status">What the range says about the axis, in words.</param>
public sealed record RangeLine(string Axis, double Optimum, double Min, double Max, string Status)
{
    /// <summary>One line for each axis whose range the folder holds.</summary>
    public static IEnumerable<RangeLine> Of(ResultFolder folder)
    {
        var run = new RunData(folder);
        foreach (var (axis, range, spread) in run.Axes.Zip(run.Ranges, run.Spreads))
        {
            if (range is null || spread.Range is not { } ends)
                continue;
            var status = range.IsExact ? range.Words : $"{range.Words} (may be wider)";
            yield return new(axis.Name, spread.Optimum, ends.Min, ends.Max, status);
        }
    }
}
