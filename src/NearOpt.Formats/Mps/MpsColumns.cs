namespace NearOpt.Formats;

/// <summary>The COLUMNS section.</summary>
internal sealed class MpsColumns(LineReader lines, MpsFields fields, MpsRows rows, ParsedModel model)
{
    private int column = -1;
    private bool inIntegers;

    public void Read()
    {
        if (
            fields[1].Is("'MARKER'")
            || fields[2].Is("'MARKER'")
            || (fields[1].Is("MARKER") && !rows.Contains(fields[1]))
        )
        {
            ReadMarker(fields[fields.Count - 1].Trim('\''));
            return;
        }
        if (fields[3].StartsWith('$') && !rows.Contains(fields[3]))
            fields.EndAtComment(3);
        fields.EndAtComment(5);
        if (fields.Count is not (3 or 5) || (fields[0].IsEmpty && column < 0))
            throw fields.Expected("a variable, then one or two pairs of a row and a number");
        if (!fields[0].IsEmpty && (column < 0 || !fields[0].SequenceEqual(model.Variables[column].Name)))
            column = model.Variables.FindOrAdd(fields[0]);
        ref var variable = ref model.Variables[column];
        variable.IsInteger |= inIntegers;
        for (var f = 1; f < fields.Count; f += 2)
        {
            var (row, value) = (rows.Find(fields[f]), Numbers.ReadFinite(fields[f + 1], lines));
            if (row >= 0)
                model.Entries.Add(row, column, value);
            if (row != MpsRows.Objective)
                continue;
            if (variable.Cost != 0 && value != 0)
                model.WarnOfRepeat(column, fields[f]);
            variable.Cost += value;
        }
    }

    private void ReadMarker(ReadOnlySpan<char> kind)
    {
        if (kind.Is("SOSORG") || kind.Is("SOSEND"))
            throw Unsupported.Sos.At(lines);
        if (!kind.Is("INTORG") && !kind.Is("INTEND"))
            throw fields.Expected("a marker that ends in 'INTORG' or 'INTEND'");
        inIntegers = kind.Is("INTORG");
    }
}
