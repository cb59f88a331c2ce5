namespace NearOpt.Infrastructure;

/// <summary>Derives one model from another, without checks: the caller keeps the lengths in step.</summary>
public static class Models
{
    /// <summary>No variables and no rows.</summary>
    public static LinearModel Empty { get; } = new();

    /// <summary>A copy in which the given parts are replaced. It shares the others.</summary>
    public static LinearModel With(
        this LinearModel model,
        ObjectiveSense? sense = null,
        double? constant = null,
        ImmutableArray<string>? variableNames = null,
        ImmutableArray<double>? costs = null,
        ImmutableArray<double>? lower = null,
        ImmutableArray<double>? upper = null,
        ImmutableArray<bool>? isInteger = null,
        ImmutableArray<string>? rowNames = null,
        ImmutableArray<double>? rowLower = null,
        ImmutableArray<double>? rowUpper = null,
        SparseMatrix? rows = null,
        ImmutableArray<QuadraticTerm>? quadraticCosts = null,
        ImmutableArray<SpecialOrderedSet>? specialOrderedSets = null,
        ImmutableArray<IndicatorRow>? indicatorRows = null,
        ImmutableArray<SemiContinuousVariable>? semiContinuousVariables = null
    ) =>
        model with
        {
            Sense = sense ?? model.Sense,
            Constant = constant ?? model.Constant,
            VariableNames = variableNames ?? model.VariableNames,
            Costs = costs ?? model.Costs,
            Lower = lower ?? model.Lower,
            Upper = upper ?? model.Upper,
            IsInteger = isInteger ?? model.IsInteger,
            RowNames = rowNames ?? model.RowNames,
            RowLower = rowLower ?? model.RowLower,
            RowUpper = rowUpper ?? model.RowUpper,
            Rows = rows ?? model.Rows,
            QuadraticCosts = quadraticCosts ?? model.QuadraticCosts,
            SpecialOrderedSets = specialOrderedSets ?? model.SpecialOrderedSets,
            IndicatorRows = indicatorRows ?? model.IndicatorRows,
            SemiContinuousVariables = semiContinuousVariables ?? model.SemiContinuousVariables,
        };

    /// <summary>The model with another's rows.</summary>
    public static LinearModel WithRowsOf(this LinearModel model, LinearModel other) =>
        model.With(rows: other.Rows, rowNames: other.RowNames, rowLower: other.RowLower, rowUpper: other.RowUpper);

    /// <summary>The model without integrality or any other either-or choice. Its objective is the same.</summary>
    public static LinearModel Relaxed(this LinearModel model) =>
        model with
        {
            IsInteger = new bool[model.VariableCount].Freeze(),
            SpecialOrderedSets = [],
            IndicatorRows = [],
            SemiContinuousVariables = [],
        };

    /// <summary>Makes variables semi-continuous: each may be zero, or within the bounds that it has now.</summary>
    public static LinearModel AllowingZero(this LinearModel model, IEnumerable<int> variables)
    {
        var offZero = variables.Where(j => model.Lower[j] > 0 || model.Upper[j] < 0).Distinct().Order().ToList();
        if (offZero.Count == 0)
            return model;
        var lower = model.Lower.ToArray();
        var upper = model.Upper.ToArray();
        var added = new List<SemiContinuousVariable>();
        foreach (var j in offZero)
        {
            var onlyZeroIsLeft = lower[j] > upper[j];
            if (!onlyZeroIsLeft)
                added.Add(new(j, lower[j], upper[j]));
            lower[j] = onlyZeroIsLeft ? 0 : Math.Min(lower[j], 0);
            upper[j] = onlyZeroIsLeft ? 0 : Math.Max(upper[j], 0);
        }
        return model with
        {
            Lower = lower.Freeze(),
            Upper = upper.Freeze(),
            SemiContinuousVariables = [.. model.SemiContinuousVariables.Concat(added).OrderBy(semi => semi.Variable)],
        };
    }

    /// <summary>
    /// Terms in any order, as <see cref="LinearModel.QuadraticCosts"/> holds them: summed, without zeros.
    /// </summary>
    public static ImmutableArray<QuadraticTerm> Combine(IEnumerable<QuadraticTerm> terms) =>
        [
            .. from term in terms
            group term.Coefficient by (Math.Min(term.First, term.Second), Math.Max(term.First, term.Second)) into pair
            let sum = pair.Sum()
            where sum != 0
            orderby pair.Key
            select new QuadraticTerm(pair.Key.Item1, pair.Key.Item2, sum),
        ];

    /// <summary>Each variable of an expression once, in model order, with its non-zero coefficient.</summary>
    public static (ImmutableArray<(Variable Variable, double Coefficient)> Terms, double Constant) Flatten(
        this LinearExpression expression
    ) => expression.Flatten();
}
