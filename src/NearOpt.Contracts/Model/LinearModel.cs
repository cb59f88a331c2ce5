namespace NearOpt;

/// <summary>
/// An immutable linear or mixed-integer model: optimise <c>Costs·x + Constant</c> subject to
/// <c>RowLower ≤ Rows·x ≤ RowUpper</c> and <c>Lower ≤ x ≤ Upper</c>. A missing bound is an infinity.
/// Read one from a file, or build one with <see cref="ModelBuilder"/>.
/// </summary>
/// <remarks>
/// A model may add quadratic costs, special ordered sets, indicator rows and semi-continuous variables. The rows and
/// bounds alone then allow every solution, and some more. A solver is only ever given a model without these additions.
/// </remarks>
public sealed record LinearModel
{
    internal LinearModel() { }

    /// <summary>The direction of the objective.</summary>
    public ObjectiveSense Sense { get; internal init; }

    /// <summary>The objective's constant term.</summary>
    public double Constant { get; internal init; }

    /// <summary>
    /// One unique name per variable. In the models that the host derives for a solver, names may be empty.
    /// </summary>
    public ImmutableArray<string> VariableNames { get; internal init; } = [];

    /// <summary>Each variable's objective coefficient, as declared.</summary>
    public ImmutableArray<double> Costs { get; internal init; } = [];

    /// <summary>Each variable's lower bound.</summary>
    public ImmutableArray<double> Lower { get; internal init; } = [];

    /// <summary>Each variable's upper bound.</summary>
    public ImmutableArray<double> Upper { get; internal init; } = [];

    /// <summary>Whether each variable must be whole.</summary>
    public ImmutableArray<bool> IsInteger { get; internal init; } = [];

    /// <summary>One name per row, for messages. Names may be empty or repeat.</summary>
    public ImmutableArray<string> RowNames { get; internal init; } = [];

    /// <summary>Each row's lower bound.</summary>
    public ImmutableArray<double> RowLower { get; internal init; } = [];

    /// <summary>Each row's upper bound.</summary>
    public ImmutableArray<double> RowUpper { get; internal init; } = [];

    /// <summary>The rows' coefficients.</summary>
    public SparseMatrix Rows { get; internal init; } = new([0], [], []);

    /// <summary>
    /// What the objective adds to its linear part. Each pair of variables comes once, in model order.
    /// </summary>
    public ImmutableArray<QuadraticTerm> QuadraticCosts { get; internal init; } = [];

    /// <summary>The sets of type 1 and 2.</summary>
    public ImmutableArray<SpecialOrderedSet> SpecialOrderedSets { get; internal init; } = [];

    /// <summary>The rows that a binary variable switches on. They are not among <see cref="Rows"/>.</summary>
    public ImmutableArray<IndicatorRow> IndicatorRows { get; internal init; } = [];

    /// <summary>The semi-continuous and semi-integer variables, in model order.</summary>
    public ImmutableArray<SemiContinuousVariable> SemiContinuousVariables { get; internal init; } = [];

    /// <summary>Whether the costs, rows, bounds and integrality are the whole model.</summary>
    public bool IsLinear =>
        QuadraticCosts.IsEmpty
        && SpecialOrderedSets.IsEmpty
        && IndicatorRows.IsEmpty
        && SemiContinuousVariables.IsEmpty;

    /// <summary>The number of variables.</summary>
    public int VariableCount => Costs.Length;

    /// <summary>The number of rows.</summary>
    public int RowCount => RowLower.Length;

    /// <summary>Whether any variable must be whole.</summary>
    public bool HasIntegers => IsInteger.AsSpan().Contains(true);

    /// <inheritdoc/>
    public override string ToString() => $"{VariableCount} variables, {RowCount} rows";
}
