namespace NearOpt.Solving;

/// <summary>
/// Keeps a model's tangents while only its bounds change. Other costs lead elsewhere, where the many tangents around
/// the last solution would only be ballast.
/// </summary>
internal sealed class BridgedSession(LinearModel model, Func<LinearModel, OuterApproximation> begin) : ISolverSession
{
    private OuterApproximation? current;

    public void SetCosts(ReadOnlySpan<double> costs) => Replace(model.With(costs: [.. costs]));

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        model = model.With(
            lower: Changed(model.Lower, variables, lower),
            upper: Changed(model.Upper, variables, upper)
        );
        current?.Session.SetBounds(variables, lower, upper);
    }

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        model = model.With(
            rowLower: Changed(model.RowLower, rows, lower),
            rowUpper: Changed(model.RowUpper, rows, upper)
        );
        current?.Session.SetRowBounds(rows, lower, upper);
    }

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        var draft = new ModelDraft(model);
        draft.AddTerms(variables, coefficients);
        draft.EndRow(lower, upper);
        Replace(draft.Build());
    }

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        current ??= begin(model);
        var usable = request with { Basis = null, IterationLimit = null, WantRay = false };
        var limits = Limits.Of(request, cancellation);
        var result = model.HasIntegers
            ? new IntegerRounds(model, current, usable, limits).Run()
            : current.Refine(model, usable, limits);
        return result with
        {
            RowDuals = result.RowDuals.IsEmpty ? [] : result.RowDuals[..model.RowCount],
            Basis = null,
            Ray = [],
        };
    }

    public void Dispose() => current?.Dispose();

    private static ImmutableArray<double> Changed(
        ImmutableArray<double> all,
        ReadOnlySpan<int> positions,
        ReadOnlySpan<double> values
    )
    {
        double[] changed = [.. all];
        for (var k = 0; k < positions.Length; k++)
            changed[positions[k]] = values[k];
        return changed.Freeze();
    }

    private void Replace(LinearModel changed)
    {
        model = changed;
        current?.Dispose();
        current = null;
    }
}
