namespace NearOpt.Formats;

/// <summary>
/// The fields of the current line. Both layouts give the same list, except that a fixed one may leave its name field
/// empty.
/// </summary>
internal sealed class MpsFields(LineReader lines)
{
    // More than any valid line has, so that a line with too many is noticed.
    private const int MaxCount = 8;

    private static readonly int[] FixedStarts = [1, 4, 14, 24, 39, 49];
    private static readonly int[] FixedEnds = [3, 12, 22, 38, 47, int.MaxValue];
    private readonly (int Start, int Length)[] fields = new (int, int)[MaxCount];

    public int Count { get; private set; }

    public int Indent => lines.Line.Length - lines.Line.SkipBlanks().Length;

    public bool IsIndented => Words.IsBlank(lines.Line[0]);

    /// <summary>Whether the line is one word and a number.</summary>
    public bool IsWordAndNumber => Count == 2 && Numbers.TryParse(this[1], out _);

    /// <summary>Empty beyond the last field.</summary>
    public ReadOnlySpan<char> this[int index] =>
        index < Count ? lines.Line.Slice(fields[index].Start, fields[index].Length) : [];

    /// <summary>The line from this field to the end of the last.</summary>
    public ReadOnlySpan<char> From(int index) =>
        lines.Line[fields[index].Start..(fields[Count - 1].Start + fields[Count - 1].Length)];

    public void SplitAtBlanks()
    {
        var line = lines.Line;
        var rest = line.SkipBlanks();
        for (Count = 0; Count < MaxCount && !rest.IsEmpty; Count++)
        {
            var length = rest.FirstWord().Length;
            if (rest[..length] is "*" && EndsData(Count))
                break;
            fields[Count] = (line.Length - rest.Length, length);
            rest = rest[length..].SkipBlanks();
        }
    }

    /// <summary>
    /// Text between the fields is an error: a free-format line must never pass as a fixed one with its words cut.
    /// </summary>
    public void SplitByColumn(bool hasType)
    {
        var line = lines.Line;
        var done = 0;
        Count = 0;
        for (var f = hasType ? 0 : 1; f < FixedStarts.Length && done < line.Length; f++)
        {
            var start = Math.Min(FixedStarts[f], line.Length);
            var end = Math.Min(FixedEnds[f], line.Length);
            if (f is 2 or 4 && IsFixedComment(line[done..].SkipBlanks()))
                break;
            if (!line[done..start].SkipBlanks().IsEmpty)
                throw Misaligned();
            var text = line[start..end].SkipBlanks();
            var commentAfterNumber = f is 3 or 5 && IsFixedComment(text[text.FirstWord().Length..].SkipBlanks());
            fields[Count++] = (end - text.Length, (commentAfterNumber ? text.FirstWord() : text.TrimEnd()).Length);
            done = commentAfterNumber ? line.Length : end;
        }
        while (Count > 0 && fields[Count - 1].Length == 0)
            Count--;
    }

    /// <summary>Whether this field starts as a comment does. So may a name.</summary>
    public bool MayBeComment(int index) => this[index] is ['$' or '*', ..];

    /// <summary>Drops a comment that starts at this field.</summary>
    public void EndAtComment(int index)
    {
        if (MayBeComment(index))
            Count = index;
    }

    /// <summary>Closes the gaps of a fixed line, for a section whose writers disagree on the columns.</summary>
    public void DropEmpty()
    {
        var kept = 0;
        foreach (var field in fields.AsSpan(0, Count))
        {
            if (field.Length > 0)
                fields[kept++] = field;
        }
        Count = kept;
    }

    public InputException Expected(string what) =>
        lines.Error(
            $"expected {what}, but found {Words.Quote(lines.Line.Trim())}. "
                + "Look for a missing field, a space in a name, or a file that was cut short."
        );

    // A lone asterisk starts a comment, unless it follows a row's or a bound's type: there it is a name.
    private bool EndsData(int asteriskField) => asteriskField > 1 || (asteriskField == 1 && fields[0].Length > 2);

    private static bool IsFixedComment(ReadOnlySpan<char> text) => text.StartsWith('$') || text.StartsWithWord("*");

    private InputException Misaligned() =>
        lines.Error(
            "the line does not fit the columns of fixed MPS, which names with spaces need. "
                + "Start the fields in columns 2, 5, 15, 25, 40 and 50."
        );
}
