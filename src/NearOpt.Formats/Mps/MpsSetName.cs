namespace NearOpt.Formats;

/// <summary>
/// Warns when a section holds several named sets, which HiGHS merges and most other solvers choose between.
/// </summary>
internal sealed class MpsSetName(string section, WarningList warnings)
{
    private string? first;
    private bool warned;

    public void Note(ReadOnlySpan<char> name)
    {
        if (warned || name.IsEmpty)
            return;
        first ??= name.ToString();
        if (name.SequenceEqual(first))
            return;
        warned = true;
        warnings.Add(
            $"{section} has a second set, {Words.Quote(name)}. "
                + $"All sets were used; some solvers use only {Words.Quote(first)}. Keep one set.",
            kind: section
        );
    }
}
