namespace NearOpt;

/// <summary>
/// An immutable linear or mixed-integer model: optimise <c>Costs·x + Constant</c> subject to
/// <c>RowLower ≤ Rows·x ≤ RowUpper</c> and <c>Lower ≤ x ≤ Upper</c>. A missing bound is an infinity.
/// Read one from a file, or build one with <see cref="ModelBuilder"/>.
/// </summary>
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

    /// <summary>The number of variables.</summary>
    public int VariableCount => Costs.Length;

    /// <summary>The number of rows.</summary>
    public int RowCount => RowLower.Length;

    /// <summary>Whether any variable must be whole.</summary>
    public bool HasIntegers => IsInteger.AsSpan().Contains(true);

    /// <inheritdoc/>
    public override string ToString() => $"{VariableCount} variables, {RowCount} rows";
}
