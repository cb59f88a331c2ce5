namespace NearOpt.Studies;

/// <summary>Writes <c>journal.jsonl</c>.</summary>
internal sealed class JournalOutput(RunStart start) : IRunOutput, IDisposable
{
    private readonly GrowingFile file = new(start.PathOf(ResultFiles.Journal), start.Earlier.Select(Journal.Format));

    public void SearchRecorded(SearchEntry entry, Solution? solution) => file.Append(Journal.Format(new(entry)));

    public void RangeEndSettled(RangeEnd rangeEnd) => file.Append(Journal.Format(new(End: rangeEnd)));

    public void Found(Finding finding) => file.Append(Journal.Format(new(Finding: finding)));

    public void Sync() => file.Sync();

    public void Dispose() => file.Dispose();
}
