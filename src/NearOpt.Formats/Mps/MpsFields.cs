namespace NearOpt.Formats;

/// <summary>
/// The fields of the current line. Both layouts give the same list, except that a fixed one may leave its name field
/// empty.
/// </summary>
internal sealed class MpsFields(LineReader lines)
{
    private const int Most = 8;
    private static readonly (int Start, int End)[] FixedColumns =
    [
        (1, 3),
        (4, 12),
        (14, 22),
        (24, 38),
        (39, 47),
        (49, int.MaxValue),
    ];
    private readonly (int Start, int Length)[] fields = new (int, int)[Most];

    public int Count { get; private set; }

    /// <summary>Empty beyond the last field.</summary>
    public ReadOnlySpan<char> this[int index] =>
        index < Count ? lines.Line.Slice(fields[index].Start, fields[index].Length) : [];

    public void SplitAtBlanks()
    {
        var line = lines.Line;
        var rest = line.SkipBlanks();
        for (Count = 0; Count < Most && !rest.IsEmpty; Count++)
        {
            fields[Count] = (line.Length - rest.Length, rest.FirstWord().Length);
            rest = rest[fields[Count].Length..].SkipBlanks();
        }
    }

    /// <summary>
    /// Text between the fields is an error: a free-format line must never pass as a fixed one with its words cut.
    /// </summary>
    public void SplitByColumn(bool hasType)
    {
        var line = lines.Line;
        var done = Count = 0;
        for (var f = hasType ? 0 : 1; f < FixedColumns.Length && done < line.Length; f++)
        {
            var (start, end) = (
                Math.Min(FixedColumns[f].Start, line.Length),
                Math.Min(FixedColumns[f].End, line.Length)
            );
            if (!line[done..start].SkipBlanks().IsEmpty)
                throw lines.Error(
                    "the line does not fit the columns of fixed MPS, which names with spaces need. Start the fields in columns 2, 5, 15, 25, 40 and 50."
                );
            var text = line[start..end].SkipBlanks();
            if (f is 2 or 4 && text.StartsWith('$'))
                break;
            fields[Count++] = (end - text.Length, text.TrimEnd().Length);
            done = end;
        }
        while (Count > 0 && fields[Count - 1].Length == 0)
            Count--;
    }

    /// <summary>Drops the comment that a <c>$</c> starts at this field.</summary>
    public void EndAtComment(int index)
    {
        if (this[index].StartsWith('$'))
            Count = index;
    }

    public InputException Expected(string what) =>
        lines.Error(
            $"expected {what}, but found {Words.Quote(lines.Line.Trim())}. Look for a missing field, a space in a name, or a file that was cut short."
        );
}
