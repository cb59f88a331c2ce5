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
        SparseMatrix? rows = null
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
        };

    /// <summary>The model without integrality.</summary>
    public static LinearModel Relaxed(this LinearModel model) =>
        model with
        {
            IsInteger = new bool[model.VariableCount].Freeze(),
        };

    /// <summary>Each variable of an expression once, in model order, with its non-zero coefficient.</summary>
    public static (ImmutableArray<(Variable Variable, double Coefficient)> Terms, double Constant) Flatten(
        this LinearExpression expression
    ) => expression.Flatten();
}
