namespace NearOpt.Studies;

/// <summary>Writes <c>ranges.csv</c>, if the run has come to know every range.</summary>
internal sealed class RangesOutput(RunStart start) : IRunOutput
{
    public void Finish(NearOptimalRegion region)
    {
        if (region.KnownRanges is not { } ranges)
            return;
        var rows = start.Shape.OptimumPoint.Select((value, i) => RowOf(value, ranges[i]));
        ResultTables.WriteRanges(start.Folder, start.Shape.Axes.Names, rows);
    }

    private static RangeRow RowOf(double optimum, Interval range) =>
        new(AxisNoise.Cleaned(optimum, AxisNoise.SizeOf(range.Min, range.Max, optimum)), range.Min, range.Max);
}
