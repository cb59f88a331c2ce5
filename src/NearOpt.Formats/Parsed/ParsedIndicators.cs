namespace NearOpt.Formats;

/// <summary>
/// Which rows a binary variable switches on. They are read as ordinary rows, since MPS marks them only at its end.
/// </summary>
internal sealed class ParsedIndicators(LineReader lines)
{
    private readonly Dictionary<int, Condition> conditions = [];

    public void Add(int row, int column, double value)
    {
        if (value is not (0 or 1))
            throw lines.Error("an indicator row must be switched on by the value 0 or 1. Correct its condition.");
        if (!conditions.TryAdd(row, new(column, value == 1, lines.Number)))
            throw lines.Error("the row already has an indicator. Give each condition a row of its own.");
    }

    /// <summary>The model with these rows moved from its ordinary rows to its indicator rows.</summary>
    public LinearModel Separate(LinearModel model)
    {
        if (conditions.Count == 0)
            return model;
        var ordinary = new ModelDraft();
        var switched = new List<IndicatorRow>();
        for (var i = 0; i < model.RowCount; i++)
        {
            if (conditions.TryGetValue(i, out var condition))
            {
                switched.Add(Switched(model, i, condition));
                continue;
            }
            ordinary.AddTerms(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i));
            ordinary.EndRow(model.RowLower[i], model.RowUpper[i], model.RowNames[i]);
        }
        var rest = ordinary.Build();
        return model.With(
            rowNames: rest.RowNames,
            rowLower: rest.RowLower,
            rowUpper: rest.RowUpper,
            rows: rest.Rows,
            indicatorRows: [.. switched]
        );
    }

    private IndicatorRow Switched(LinearModel model, int row, Condition condition)
    {
        var binary = condition.Column;
        if (!model.IsInteger[binary] || model.Lower[binary] < 0 || model.Upper[binary] > 1)
        {
            throw lines.Error(
                condition.Line,
                $"{Words.Quote(model.VariableNames[binary])} switches an indicator row, but is not binary. "
                    + "Declare it so."
            );
        }
        return new(
            model.RowNames[row],
            binary,
            condition.ActiveWhen,
            [.. model.Rows.ColumnsOf(row)],
            [.. model.Rows.ValuesOf(row)],
            model.RowLower[row],
            model.RowUpper[row]
        );
    }

    private readonly record struct Condition(int Column, bool ActiveWhen, long Line);
}
