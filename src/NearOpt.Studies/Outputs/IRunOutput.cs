namespace NearOpt.Studies;

/// <summary>
/// Keeps one of a run's files up to date. It is made from a <see cref="RunStart"/>, and listed in
/// <see cref="FolderStore"/>. One that is disposable is disposed with the run.
/// </summary>
internal interface IRunOutput : IRunListener
{
    /// <summary>Forces what a resumed run could not restore to the disk.</summary>
    void Sync() { }

    /// <summary>The run's work has ended without an error.</summary>
    void Finish(NearOptimalRegion region) { }
}

/// <summary>What is known when a run's files are opened.</summary>
/// <param name="Folder">Where they go.</param>
/// <param name="Shape">The region.</param>
/// <param name="Optimum">Solution 0.</param>
/// <param name="Earlier">The work of earlier attempts.</param>
/// <param name="Store">Reads and writes its solutions.</param>
internal sealed record RunStart(
    string Folder,
    RegionShape Shape,
    Optimum Optimum,
    IReadOnlyList<JournalLine> Earlier,
    SolutionStore Store
)
{
    /// <summary>The files of the earlier alternatives.</summary>
    public StoredSolutions Solutions { get; init; } = StoredSolutions.None;

    /// <summary>The run's.</summary>
    public ExploreOptions Options { get; init; } = new();

    /// <summary>Null for a run on one model.</summary>
    public ScenarioRun? Scenarios { get; init; }

    public IEnumerable<SearchEntry> Alternatives => Earlier.Searches().Where(entry => entry.Outcome == Outcome.Found);

    /// <summary>The solutions of the earlier alternatives, read one at a time.</summary>
    public IEnumerable<(int Id, double[] Values)> EarlierPlans() =>
        from entry in Alternatives
        let values = Store.TryRead(Folder, entry.Alternative!.Value)
        where values is not null
        select (entry.Alternative!.Value, values);

    public string PathOf(string name) => Path.Combine(Folder, name);
}
