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
            var word = line.FirstWord();
            if (
                MpsSections.Find(word)
                is MpsSection.Name
                    or MpsSection.Sense
                    or MpsSection.ObjectiveName
                    or MpsSection.Rows
            )
                return true;
            if (LpSections.MatchSense(line, out var length) is not null && !line[length..].SkipBlanks().StartsWith(':'))
                return false;
            throw lines.Error(
                length > 0 || line is ['/', '*' or '/', ..]
                    ? "this looks like the lp_solve language or a modelling language, not CPLEX LP. Export the model as MPS or CPLEX LP; lp_solve does so with -wfmps."
                : line.StartsWith("version https://git-lfs")
                    ? "this is a Git LFS pointer, not the model itself. Fetch the file with 'git lfs pull'."
                : $"the file starts with {Words.Quote(line)}, but MPS starts with NAME or ROWS, and CPLEX LP with Minimize or Maximize. Export the model in one of these formats."
            );
        }
        throw lines.Error("the file is empty, or holds only comments. Export the model again.");
    }
}
