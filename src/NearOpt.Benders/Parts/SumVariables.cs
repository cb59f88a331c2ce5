namespace NearOpt.Benders;

/// <summary>
/// Makes each of some sums over the dispatch, such as emissions, one variable of the design, which a row defines.
/// </summary>
/// <param name="sums">A row for each, over the model's variables.</param>
/// <param name="first">The position of the first new variable, which is the model's size.</param>
internal sealed class SumVariables(SparseMatrix sums, int first)
{
    public int Count => sums.Starts.Length - 1;

    public IEnumerable<int> Variables => Enumerable.Range(first, Count);

    public LinearModel AddTo(LinearModel model)
    {
        if (Count == 0)
            return model;
        var draft = new ModelDraft(model);
        for (var sum = 0; sum < Count; sum++)
        {
            var (least, most) = RangeOf(sums.ColumnsOf(sum), sums.ValuesOf(sum), model);
            draft.AddTerms(sums.ColumnsOf(sum), sums.ValuesOf(sum));
            draft.AddTerm(draft.AddVariable(least, most), -1);
            draft.EndRow(0, 0);
        }

        return draft.Build().With(model.Sense, model.Constant);
    }

    /// <summary>What the variables' bounds allow a sum of them.</summary>
    public static Interval RangeOf(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, LinearModel model)
    {
        var (least, most) = (0.0, 0.0);
        for (var k = 0; k < variables.Length; k++)
        {
            least += coefficients[k] * (coefficients[k] > 0 ? model.Lower : model.Upper)[variables[k]];
            most += coefficients[k] * (coefficients[k] > 0 ? model.Upper : model.Lower)[variables[k]];
        }

        return new(least, most);
    }

    /// <summary>A solution of the model, then its sums.</summary>
    public ImmutableArray<double> Extend(ImmutableArray<double> values) =>
        Count == 0 ? values : [.. values, .. Enumerable.Range(0, Count).Select(sum => sums.Dot(sum, values.AsSpan()))];

    /// <summary>The rows, with its variable in place of each that is one of the sums.</summary>
    public SparseMatrix Substitute(SparseMatrix rows)
    {
        var draft = new ModelDraft();
        for (var row = 0; row < rows.Starts.Length - 1; row++)
        {
            if (Enumerable.Range(0, Count).FirstOrDefault(sum => AreSame(sum, row), -1) is >= 0 and var found)
                draft.AddTerm(first + found, 1);
            else
                draft.AddTerms(rows.ColumnsOf(row), rows.ValuesOf(row));
            draft.EndRow(0, 0);
        }

        return draft.Build().Rows;

        bool AreSame(int sum, int row) =>
            sums.ColumnsOf(sum).SequenceEqual(rows.ColumnsOf(row))
            && sums.ValuesOf(sum).SequenceEqual(rows.ValuesOf(row));
    }
}
