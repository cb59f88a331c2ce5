namespace NearOpt.Infrastructure;

/// <summary>Turns what a run does into <see cref="ExploreProgress"/>.</summary>
/// <param name="progress">Gets each report; null for none.</param>
/// <param name="wanted">The alternatives asked for.</param>
/// <param name="axes">How many axes the run has.</param>
/// <param name="earlier">Where the counts start.</param>
public sealed class ProgressReporter(
    IProgress<ExploreProgress>? progress,
    int wanted,
    int axes = 0,
    RunHistory? earlier = null
) : IRunListener
{
    private int found = earlier?.Alternatives.Count() ?? 0;
    private int searches = earlier?.Searches.Count ?? 0;
    private int rangeEnds = earlier?.RangeEnds.Count ?? 0;

    /// <inheritdoc/>
    public void StageBegan(RunStage stage) =>
        Report(
            stage switch
            {
                RunStage.Reading => "reading the model",
                RunStage.Solving => "solving the model",
                RunStage.Preparing => "preparing the searches",
                RunStage.Tracing => "tracing costs",
                _ => "searching",
            }
        );

    /// <inheritdoc/>
    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        searches++;
        if (entry.Outcome == Outcome.Found)
            found++;
        StageBegan(RunStage.Searching);
    }

    /// <inheritdoc/>
    public void RangeEndSettled(RangeEnd rangeEnd) =>
        Report(Invariant.Text($"finding ranges ({++rangeEnds} of at most {2 * axes} ends)"));

    private void Report(string activity) => progress?.Report(new(activity, found, wanted, searches));
}
