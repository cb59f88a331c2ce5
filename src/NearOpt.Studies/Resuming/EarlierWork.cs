namespace NearOpt.Studies;

/// <summary>What a run takes over from earlier attempts, verified again.</summary>
/// <param name="Manifest">That of its own folder; null if that has no optimum yet.</param>
/// <param name="Optimum">Null if the model must be solved.</param>
/// <param name="Lines">The searches and the ends of axes.</param>
internal sealed record EarlierWork(RunManifest? Manifest, Optimum? Optimum, IReadOnlyList<JournalLine> Lines)
{
    /// <summary>The files of the alternatives among <see cref="Lines"/>.</summary>
    public StoredSolutions Solutions { get; private init; } = StoredSolutions.None;

    public RunHistory History =>
        new([.. Lines.Searches()], [.. Lines.Select(line => line.End).OfType<RangeEnd>()])
        {
            Findings = [.. Lines.Findings()],
        };

    /// <summary>
    /// From the run's own folder. A slice that has not begun takes the whole run's optimum and ranges.
    /// </summary>
    /// <exception cref="InputException">
    /// The folder holds another experiment, or going on would discard work.
    /// </exception>
    public static EarlierWork Recover(RunSetup run, CancellationToken cancellation)
    {
        if (FolderClaim.Inspect(run.Folder, run) is { } stored)
        {
            if (new OptimumRecovery(run.Folder, stored, run).Find(cancellation) is not { } optimum)
                return new(stored, null, []);
            var shape = run.Experiment.ShapeAround(optimum);
            var (lines, solutions) = new SearchRecovery(run.Folder, run.Solutions, shape, run.Experiment.Log).Recover(
                cancellation
            );
            return new(stored, optimum, lines) { Solutions = solutions };
        }
        return run.IsSlice ? OfWholeRun(run, cancellation) : new(null, null, []);
    }

    private static EarlierWork OfWholeRun(RunSetup slice, CancellationToken cancellation)
    {
        var folder = slice.WholeFolder;
        var stored = FolderClaim.Inspect(folder, slice)
            ?? throw new InputException($"{folder} has no optimum yet. Submit the experiment again.");
        if (new OptimumRecovery(folder, stored, slice).Find(cancellation) is not { } optimum)
            return new(null, null, []);

        // An end that ran out of time is the whole run's to redo, not every slice's.
        var ends = Journal.Read(folder, slice.Experiment.Axes.Count).Select(line => line.End).OfType<RangeEnd>();
        return new(null, optimum, [.. ends.Select(end => new JournalLine(End: end with { IsOutOfTime = false }))]);
    }
}
