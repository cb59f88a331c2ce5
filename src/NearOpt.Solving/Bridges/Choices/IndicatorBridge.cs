namespace NearOpt.Solving;

/// <summary>
/// Each side of the row gives way by its big-M while the row is off: <c>a·x − M·off ≤ b</c>. With a binary of its own
/// for "off", the large term is zero whenever the row binds, and so cannot widen the row's tolerance.
/// </summary>
internal sealed class IndicatorBridge : IBridge
{
    private readonly IndicatorRow row;
    private readonly int isOff;

    public IndicatorBridge(ModelDraft draft, IndicatorRow row, IBigMs bigMs)
    {
        this.row = row;
        isOff = draft.AddVariable(0, 1, isInteger: true);
        var whenOn = row.ActiveWhen ? 1 : 0;
        draft.AddTerms([row.Binary, isOff], [1, row.ActiveWhen ? 1 : -1]);
        draft.EndRow(whenOn, whenOn, row.Name);

        AddSide(draft, row.Values, row.Upper, bigMs);
        AddSide(draft, [.. row.Values.Select(value => -value)], -row.Lower, bigMs);
    }

    public void Complete(Span<double> values) => values[isOff] = row.Binds(values) ? 0 : 1;

    private void AddSide(ModelDraft draft, ImmutableArray<double> coefficients, double bound, IBigMs bigMs)
    {
        if (double.IsPositiveInfinity(bound))
            return;
        var reason = row.Name.Length > 0 ? $"it is in the indicator row '{row.Name}'" : "it is in an indicator row";
        var bigM = bigMs.Most(new(row.Columns, coefficients, bound, reason) { While = (row.Binary, !row.ActiveWhen) });
        draft.AddTerms(row.Columns.AsSpan(), coefficients.AsSpan());
        draft.AddTerm(isOff, -bigM);
        draft.EndRow(double.NegativeInfinity, bound, row.Name);
    }
}
