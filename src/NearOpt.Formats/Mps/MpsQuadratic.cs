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
        var row = model.Variables.FindOrAdd(fields[0]);
        for (var f = 1; f < fields.Count; f += 2)
        {
            var place = (row, model.Variables.FindOrAdd(fields[f]));
            var sum = entries.GetValueOrDefault(place).Value + Numbers.ReadFinite(fields[f + 1], lines);
            entries[place] = new(sum, isTriangle, lines.Number);
        }
    }

    /// <summary>Hands the terms to the model.</summary>
    public void Finish()
    {
        var isSymmetric = entries.All(entry => entry.Value.Value == MirrorImageOf(entry.Key));
        foreach (var (place, entry) in entries)
        {
            if (place.Row != place.Column && entry.Value != 0)
                WarnOfMisfit(entry, MirrorImageOf(place), isSymmetric);

            // Pyomo has written the whole matrix under QUADOBJ.
            var standsForTwo = place.Row != place.Column && entry.IsTriangle && !isSymmetric;
            model.QuadraticCosts.Add(new(place.Row, place.Column, standsForTwo ? entry.Value : entry.Value / 2));
        }
    }

    private double MirrorImageOf((int Row, int Column) place) =>
        entries.GetValueOrDefault((place.Column, place.Row)).Value;

    private void WarnOfMisfit(Entry entry, double mirrorImage, bool isSymmetric)
    {
        if (entry.IsTriangle && isSymmetric)
        {
            model.Warnings.Add(
                entry.Line,
                "the quadratic objective lists both triangles of its matrix where one is expected. "
                    + "It was read as the whole matrix, like QMATRIX; some solvers count such entries twice."
            );
        }
        else if (entry.IsTriangle && mirrorImage != 0)
        {
            model.Warnings.Add(
                entry.Line,
                "the quadratic objective lists this pair of variables in both orders. "
                    + "The two entries were summed, as HiGHS and SCIP do. List each pair once."
            );
        }
        else if (!entry.IsTriangle && mirrorImage != entry.Value)
        {
            model.Warnings.Add(
                entry.Line,
                "QMATRIX is not symmetric, and was read as written. If it holds one triangle only, name it QUADOBJ."
            );
        }
    }

    private readonly record struct Entry(double Value, bool IsTriangle, long Line);
}
