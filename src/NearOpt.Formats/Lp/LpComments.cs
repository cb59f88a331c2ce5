namespace NearOpt.Formats;

/// <summary>Acts on the comments of an LP file that carry meaning.</summary>
internal sealed class LpComments(LineReader lines, ParsedModel model)
{
    /// <summary>
    /// Whether Gurobi wrote the file. It sets blanks around every operator, and lets names hold operators.
    /// </summary>
    public bool IsGurobi { get; private set; }

    /// <summary>Whether Xpress wrote the file. To it, <c>Integers</c> and <c>Generals</c> differ.</summary>
    public bool IsXpress { get; private set; }

    /// <summary>Takes a comment from its backslash on.</summary>
    public void Read(ReadOnlySpan<char> comment)
    {
        IsGurobi |= comment.Contains("LP format - for model browsing", StringComparison.OrdinalIgnoreCase);
        IsXpress |= comment[1..].SkipBlanks().StartsWith("FICO Xpress", StringComparison.OrdinalIgnoreCase);
        if (comment.StartsWith(@"\*"))
            ReadGlpkConstant(comment[2..]);
    }

    // GLPK has no other place for the objective's constant.
    private void ReadGlpkConstant(ReadOnlySpan<char> text)
    {
        foreach (var word in (ReadOnlySpan<string>)["constant", "term", "="])
        {
            text = text.SkipBlanks();
            if (!text.StartsWithWord(word))
                return;
            text = text[word.Length..];
        }
        model.Constant += Numbers.ReadFinite(text.SkipBlanks().FirstWord().TrimEnd(@"*\"), lines);
    }
}
