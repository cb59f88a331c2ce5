namespace NearOpt.Host;

/// <summary>
/// One cluster task's share of a run: the searches numbered <c>First</c>, <c>First + Step</c> and so on, below
/// <c>End</c>.
/// </summary>
internal sealed record Slice(int First, int Step, int End)
{
    public bool Holds(int search) => search >= First && (search - First) % Step == 0;

    /// <summary>Its own result folder, inside the run's.</summary>
    public string FolderIn(string run) =>
        Path.Combine(run, ResultFiles.Slices, FormattableString.Invariant($"from-{First}-step-{Step}"));
}
