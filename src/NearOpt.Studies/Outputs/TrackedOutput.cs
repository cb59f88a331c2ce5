namespace NearOpt.Studies;

/// <summary>
/// Writes <c>tracked.csv</c>, if the run tracks anything. Earlier plans are read from their solutions.
/// </summary>
internal sealed class TrackedOutput : IRunOutput, IDisposable
{
    private readonly AxisSet tracked;
    private readonly GrowingFile? file;

    public TrackedOutput(RunStart start)
    {
        tracked = start.Shape.Settings.Tracked;
        var path = start.PathOf(ResultFiles.Tracked);
        if (tracked.Count == 0)
        {
            Disk.Guard(start.Folder, () => File.Delete(path));
            return;
        }

        var earlier = start.EarlierPlans().Select(plan => LineOf(plan.Id, plan.Values));
        file = new(
            path,
            [CostTables.TrackedHeader(tracked.Names), LineOf(0, start.Optimum.Values.AsSpan()), .. earlier]
        );
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is not null)
            file?.Append(LineOf(entry.Alternative!.Value, solution.Values.AsSpan()));
    }

    public void Dispose() => file?.Dispose();

    private string LineOf(int id, ReadOnlySpan<double> values) =>
        CostTables.Format(new TrackedRow(id, tracked.PointOf(values).Freeze()));
}
