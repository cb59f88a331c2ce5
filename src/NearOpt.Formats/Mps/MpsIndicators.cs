namespace NearOpt.Formats;

/// <summary>The INDICATORS section.</summary>
internal sealed class MpsIndicators(LineReader lines, MpsFields fields, MpsRows rows, ParsedModel model)
{
    public void Read()
    {
        if (fields[0].Is("IFF") || fields[0].Is("FI"))
            throw Unsupported.Equivalences.At(lines);
        if (fields.Count != 4 || !fields[0].Is("IF"))
            throw fields.Expected("IF, a row, a binary variable, and 0 or 1");
        var row = rows.Find(fields[1]);
        if (row is MpsRows.Objective or MpsRows.Ignored)
            throw lines.Error($"the N row {Words.Quote(fields[1])} cannot have an indicator. Make it L, G or E.");
        model.Indicators.Add(row, model.Variables.FindOrAdd(fields[2]), Numbers.Read(fields[3], lines));
    }
}
