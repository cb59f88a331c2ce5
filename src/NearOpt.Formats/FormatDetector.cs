namespace NearOpt.Formats;

/// <summary>Tells MPS from LP by the first line that is not a comment.</summary>
internal static class FormatDetector
{
    /// <summary>True for MPS and false for CPLEX LP.</summary>
    /// <exception cref="InputException">The text is neither.</exception>
    public static bool IsMps(LineReader lines)
    {
        while (lines.MoveNext())
        {
            var line = lines.Line.SkipBlanks();
            if (line is [] or ['*' or '\\', ..])
                continue;
            if (OpensMps(line))
                return true;
            if (OpensLp(line))
                return false;
            throw lines.Error(Diagnose(line));
        }
        throw lines.Error("the file is empty, or holds only comments. Export the model again.");
    }

    private static bool OpensMps(ReadOnlySpan<char> line)
    {
        var section = MpsSections.Find(line.FirstWord());
        return section is MpsSection.Name or MpsSection.Sense or MpsSection.ObjectiveName or MpsSection.Rows;
    }

    // The lp_solve language opens with 'max:'.
    private static bool OpensLp(ReadOnlySpan<char> line) =>
        Senses.Match(line, out var length) is not null && !line[length..].SkipBlanks().StartsWith(':');

    private static string Diagnose(ReadOnlySpan<char> line)
    {
        if (Senses.Match(line, out _) is not null || line.StartsWith("/*") || line.StartsWith("//"))
        {
            return "this looks like the lp_solve language or a modelling language, not CPLEX LP. "
                + "Export the model as MPS or CPLEX LP; lp_solve does so with -wfmps.";
        }
        if (line.StartsWith("version https://git-lfs"))
            return "this is a Git LFS pointer, not the model itself. Fetch the file with 'git lfs pull'.";
        return $"the file starts with {Words.Quote(line)}, but MPS starts with NAME or ROWS, "
            + "and CPLEX LP with Minimize or Maximize. Export the model in one of these formats.";
    }
}
