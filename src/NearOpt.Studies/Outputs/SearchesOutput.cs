namespace NearOpt.Studies;

/// <summary>Writes <c>searches.csv</c>.</summary>
internal sealed class SearchesOutput : IRunOutput, IDisposable
{
    private readonly int axes;
    private readonly GrowingFile file;
    private int count;

    public SearchesOutput(RunStart start)
    {
        axes = start.Shape.Axes.Count;
        var header = ResultTables.SearchesHeader(start.Shape.Axes.Names);
        file = new(start.PathOf(ResultFiles.Searches), start.Earlier.Searches().Select(NextLine).Prepend(header));
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution) => file.Append(NextLine(entry));

    public void Dispose() => file.Dispose();

    private string NextLine(SearchEntry entry) => ResultTables.Format(++count, entry, axes);
}
