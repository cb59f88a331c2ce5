namespace NearOpt.Studies;

/// <summary>Writes <c>alternatives.csv</c>.</summary>
internal sealed class AlternativesOutput : IRunOutput, IDisposable
{
    private readonly GrowingFile file;

    public AlternativesOutput(RunStart start)
    {
        var header = ResultTables.AlternativesHeader(start.Shape.Axes.Names);
        var optimum = ResultTables.Format(new(0, start.Optimum.Value, start.Shape.OptimumPoint));
        file = new(
            start.PathOf(ResultFiles.Alternatives),
            start.Alternatives.Select(LineOf).Prepend(optimum).Prepend(header)
        );
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is not null)
            file.Append(LineOf(entry));
    }

    public void Dispose() => file.Dispose();

    private static string LineOf(SearchEntry entry) =>
        ResultTables.Format(new(entry.Alternative!.Value, entry.Objective!.Value, entry.Point));
}
