namespace NearOpt.Formats;

/// <summary>The COLUMNS section.</summary>
internal sealed class MpsColumns(LineReader lines, MpsFields fields, MpsRows rows, ParsedModel model)
{
    private int column = -1;
    private bool inIntegers;

    private bool AtMarker =>
        fields[1].Is("'MARKER'") || fields[2].Is("'MARKER'") || (fields[1].Is("MARKER") && !rows.Contains(fields[1]));

    public void Read()
    {
        rows.DropComment();
        if (AtMarker)
        {
            ReadMarker(fields[fields.Count - 1].Trim('\''));
            return;
        }
        if (fields.Count is not (3 or 5) || (fields[0].IsEmpty && column < 0))
            throw fields.Expected("a variable, then one or two pairs of a row and a number");
        MoveToColumn(fields[0]);
        model.Variables[column].IsInteger |= inIntegers;
        for (var f = 1; f < fields.Count; f += 2)
            ReadEntry(rowName: fields[f], number: fields[f + 1]);
    }

    // An empty name repeats the last. So do most others, and comparing is quicker than looking up.
    private void MoveToColumn(ReadOnlySpan<char> name)
    {
        if (!name.IsEmpty && (column < 0 || !name.SequenceEqual(model.Variables[column].Name)))
            column = model.Variables.FindOrAdd(name);
    }

    private void ReadEntry(ReadOnlySpan<char> rowName, ReadOnlySpan<char> number)
    {
        var row = rows.Find(rowName);
        var value = Numbers.ReadFinite(number, lines);
        if (row == MpsRows.Objective)
        {
            if (model.Variables[column].Cost != 0 && value != 0)
                model.WarnOfRepeat(column, rowName);
            model.Variables[column].Cost += value;
        }
        else if (row != MpsRows.Ignored)
        {
            model.Entries.Add(row, column, value);
        }
    }

    private void ReadMarker(ReadOnlySpan<char> kind)
    {
        if (kind.Is("SOSORG") || kind.Is("SOSEND"))
            throw Unsupported.SosOutsideSection.At(lines);
        if (!kind.Is("INTORG") && !kind.Is("INTEND"))
            throw fields.Expected("a marker that ends in 'INTORG' or 'INTEND'");
        inIntegers = kind.Is("INTORG");
    }
}
