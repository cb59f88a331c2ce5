namespace NearOpt.Infrastructure;

/// <summary>A sweep's results: one result folder per run, and a summary.</summary>
public sealed class SweepFolder : StudyFolder
{
    private readonly SweepManifest manifest;

    /// <exception cref="InputException">The list of runs is missing, damaged, or from a later release.</exception>
    public SweepFolder(string path)
        : base(path) => manifest = SweepManifest.Load(path);

    /// <summary>Every combination that has been asked of this folder.</summary>
    public ImmutableArray<SweepRun> Runs => manifest.Runs;

    /// <summary>The full path of each, whether it has begun or not.</summary>
    public IEnumerable<string> RunFolders => Runs.Select(run => PathOf(run.Folder));

    /// <summary>The swept keys, in the order of the config.</summary>
    public IEnumerable<string> Keys => manifest.Keys();

    /// <summary>Where its summary is.</summary>
    public string SummaryPath => PathOf(ResultFiles.Summary);

    /// <summary>The summary's rows, the header first.</summary>
    public List<string[]> ReadSummary() => [.. Csv.Rows(SummaryPath)];

    /// <summary>Writes the summary again from the runs' folders. The caller holds the lock.</summary>
    public void WriteSummary() => SweepSummary.Write(Path);
}
