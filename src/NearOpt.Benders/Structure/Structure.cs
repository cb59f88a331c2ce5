namespace NearOpt.Benders;

/// <summary>
/// A model's matrix as the search for the design reads it: without fixed variables, bounds and reports, and with every
/// inequality turned to the form <c>use - capacity ≤ constant</c>.
/// </summary>
internal sealed class Structure
{
    private readonly bool[] isLink;

    public Structure(LinearModel model)
    {
        Model = model;
        Columns = model.Rows.Transpose(model.VariableCount);
        Fixed = new(model, Columns);
        isLink = new bool[model.RowCount];
        for (var i = 0; i < isLink.Length; i++)
            isLink[i] = Fixed.FreeIn(i) > 1 && HasBound(i) && !IsReport(i);
    }

    public LinearModel Model { get; }

    /// <summary>The transposed matrix.</summary>
    public SparseMatrix Columns { get; }

    public FixedVariables Fixed { get; }

    /// <summary>Whether a row holds several free variables to one another.</summary>
    public bool IsLink(int row) => isLink[row];

    /// <summary>The sign that turns a row into an upper limit; 0 for a row that is limited both ways.</summary>
    public int Direction(int row) =>
        (double.IsFinite(Model.RowUpper[row]) ? 1 : 0) - (double.IsFinite(Model.RowLower[row]) ? 1 : 0);

    public bool IsEquation(int row) => Model.RowLower[row] == Model.RowUpper[row];

    /// <summary>Whether more of a variable makes the objective worse.</summary>
    public bool HasCost(int variable) =>
        Model.Sense == ObjectiveSense.Minimize ? Model.Costs[variable] > 0 : Model.Costs[variable] < 0;

    /// <summary>The terms of a row whose variables are not fixed.</summary>
    public IEnumerable<(int Variable, double Coefficient)> TermsOf(int row)
    {
        var rows = Model.Rows;
        for (var k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (!Fixed.Contains(rows.Columns[k]))
                yield return (rows.Columns[k], rows.Values[k]);
        }
    }

    /// <summary>The links that a variable is in, each with its coefficient there.</summary>
    public IEnumerable<(int Row, double Coefficient)> LinksOf(int variable)
    {
        for (var k = Columns.Starts[variable]; k < Columns.Starts[variable + 1]; k++)
        {
            if (isLink[Columns.Columns[k]])
                yield return (Columns.Columns[k], Columns.Values[k]);
        }
    }

    private bool HasBound(int row) => double.IsFinite(Model.RowLower[row]) || double.IsFinite(Model.RowUpper[row]);

    /// <summary>A row that only gives a value to a variable which has no bounds, no cost and no other row.</summary>
    private bool IsReport(int row)
    {
        foreach (var j in Model.Rows.ColumnsOf(row))
        {
            var isUnbounded = double.IsInfinity(Model.Lower[j]) && double.IsInfinity(Model.Upper[j]);
            if (isUnbounded && Model.Costs[j] == 0 && Columns.ColumnsOf(j).Length == 1)
                return true;
        }
        return false;
    }
}
