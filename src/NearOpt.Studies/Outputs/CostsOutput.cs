namespace NearOpt.Studies;

/// <summary>Writes <c>curves.csv</c> and <c>fronts.csv</c> afresh whenever one more curve or front is whole.</summary>
internal sealed class CostsOutput : IRunOutput
{
    private readonly RunStart start;
    private readonly List<SearchEntry> searches;
    private readonly List<Finding> findings;

    public CostsOutput(RunStart start)
    {
        this.start = start;
        (searches, findings) = ([.. start.Earlier.Searches()], [.. start.Earlier.Findings()]);
        WriteCurves();
        WriteFronts();
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution) => searches.Add(entry);

    public void Found(Finding finding)
    {
        findings.Add(finding);
        if (finding.Curve is not null)
            WriteCurves();
        if (finding.Front is not null)
            WriteFronts();
    }

    private void WriteCurves() =>
        CostTables.WriteCurves(start.Folder, [.. findings.Select(finding => finding.Curve).OfType<CostCurve>()]);

    private void WriteFronts()
    {
        var rows =
            from search in searches.Index()
            where CostTracer.HasDirection(search.Item)
            from level in (CostTracer.FrontOf(search.Item, findings, start.Options)?.Levels ?? []).Index()
            select new FrontRow(search.Index + 1, level.Index + 1, level.Item.Objective, level.Item.Point);
        CostTables.WriteFronts(start.Folder, start.Shape.Axes.Names, [.. rows]);
    }
}
