namespace NearOpt.Benders;

/// <summary>
/// Unties blocks. A row that holds several of them becomes one row in each, against an <see cref="Allowance"/>, and one
/// row in the master over the allowances.
/// </summary>
internal static class LinkingRows
{
    public static Partition Split(Partition tied)
    {
        var (model, design, blocks) = tied;
        var blockOf = Positions.BlockOf(blocks, model.VariableCount);
        int[] linking = [.. Enumerable.Range(0, model.RowCount).Where(row => Ties(model.Rows.ColumnsOf(row), blockOf))];
        if (linking.Length == 0)
            return tied;

        var draft = new ModelDraft(model.WithRowsOf(Models.Empty));
        foreach (var row in Enumerable.Range(0, model.RowCount).Except(linking))
        {
            draft.AddTerms(model.Rows.ColumnsOf(row), model.Rows.ValuesOf(row));
            draft.EndRow(model.RowLower[row], model.RowUpper[row]);
        }
        ImmutableArray<Allowance> allowances = [.. linking.SelectMany(row => ShareOut(draft, model, row, blockOf))];
        var added = Enumerable.Range(model.VariableCount, allowances.Length);
        return tied with
        {
            Model = draft.Build().With(constant: model.Constant),
            Design = [.. design, .. added],
            Allowances = allowances,
            LinkingRowCount = linking.Length,
        };
    }

    private static bool Ties(ReadOnlySpan<int> variables, int[] blockOf)
    {
        var seen = -1;
        foreach (var j in variables)
        {
            if (blockOf[j] >= 0 && seen >= 0 && blockOf[j] != seen)
                return true;
            seen = Math.Max(seen, blockOf[j]);
        }
        return false;
    }

    private static List<Allowance> ShareOut(ModelDraft draft, LinearModel model, int row, int[] blockOf)
    {
        var (lower, upper) = (model.RowLower[row], model.RowUpper[row]);
        var terms = model.Rows.ColumnsOf(row).ToArray().Zip(model.Rows.ValuesOf(row).ToArray()).ToList();
        var byBlock = terms.ToLookup(term => blockOf[term.First]);
        var perTerm = (double.IsFinite(upper) ? upper : lower) / (terms.Count - byBlock[-1].Count());
        var inMaster = byBlock[-1].ToList();
        var allowances = new List<Allowance>();
        foreach (var own in byBlock.Where(group => group.Key >= 0))
        {
            var allowance = new Allowance(
                [.. own.Select(term => term.First)],
                [.. own.Select(term => term.Second)],
                perTerm * own.Count()
            );
            var (least, most) = SumVariables.RangeOf(allowance.Variables, allowance.Coefficients, model);
            var variable = draft.AddVariable(least, most);
            draft.AddTerms(allowance.Variables, allowance.Coefficients);
            draft.AddTerm(variable, -1);
            draft.EndRow(double.IsFinite(lower) ? 0 : lower, double.IsFinite(upper) ? 0 : upper);
            inMaster.Add((variable, 1));
            allowances.Add(allowance);
        }

        inMaster.ForEach(term => draft.AddTerm(term.First, term.Second));
        draft.EndRow(lower, upper);
        return allowances;
    }
}
