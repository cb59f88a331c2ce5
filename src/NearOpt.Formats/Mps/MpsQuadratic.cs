namespace NearOpt.Formats;

/// <summary>
/// The matrix Q of an objective <c>½·xᵀQx</c>. QMATRIX lists all of it. QUADOBJ and QSECTION list one triangle, where
/// an entry off the diagonal stands for its mirror image too.
/// </summary>
internal sealed class MpsQuadratic(LineReader lines, MpsFields fields, ParsedModel model)
{
    private readonly OrderedDictionary<(int Row, int Column), Entry> entries = [];

    public void Read(bool isTriangle)
    {
        if (fields.Count is not (3 or 5))
            throw fields.Expected("two variables and a number");
        var row = Find(fields[0]);
        for (var f = 1; f < fields.Count; f += 2)
        {
            var place = (row, Find(fields[f]));
            var sum = entries.GetValueOrDefault(place).Value + Numbers.ReadFinite(fields[f + 1], lines);
            entries[place] = new(sum, isTriangle, lines.Number);
        }
    }

    /// <summary>Hands the terms to the model.</summary>
    public void Finish()
    {
        foreach (var ((row, column), entry) in entries)
        {
            var share = row == column ? 0.5 : ShareOffDiagonal(entry, entries.GetValueOrDefault((column, row)).Value);
            model.QuadraticCosts.Add(new(row, column, share * entry.Value));
        }
    }

    private double ShareOffDiagonal(Entry entry, double mirrorImage)
    {
        if (entry.Value == 0 || (entry.IsTriangle && mirrorImage == 0))
            return 1;
        if (entry.IsTriangle)
        {
            // Pyomo has written the whole matrix under QUADOBJ.
            model.Warnings.Add(
                entry.Line,
                "the quadratic objective lists both triangles of its matrix where one is expected. "
                    + "It was read as the whole matrix, like QMATRIX; some solvers count such entries twice."
            );
        }
        else if (mirrorImage != entry.Value)
        {
            model.Warnings.Add(
                entry.Line,
                "QMATRIX is not symmetric, and was read as written. If it holds one triangle only, name it QUADOBJ."
            );
        }
        return 0.5;
    }

    private int Find(ReadOnlySpan<char> name)
    {
        if (!model.Variables.Contains(name))
            model.Warnings.Add($"{Words.Quote(name)} is only in the quadratic objective. Check its spelling.");
        return model.Variables.FindOrAdd(name);
    }

    private readonly record struct Entry(double Value, bool IsTriangle, long Line);
}
