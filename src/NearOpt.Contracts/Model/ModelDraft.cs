namespace NearOpt;

/// <summary>A model under construction, by position and without checks.</summary>
internal sealed class ModelDraft
{
    private readonly List<string> names = [],
        rowNames = [];
    private readonly List<bool> integer = [];
    private readonly List<double> rowLower = [],
        rowUpper = [],
        values = [];
    private readonly List<int> starts = [0],
        columns = [];

    public ModelDraft() { }

    /// <summary>Starts from a model's variables and rows.</summary>
    public ModelDraft(LinearModel model)
    {
        (names, integer, Costs, Lower, Upper) = (
            [.. model.VariableNames],
            [.. model.IsInteger],
            [.. model.Costs],
            [.. model.Lower],
            [.. model.Upper]
        );
        (rowNames, rowLower, rowUpper) = ([.. model.RowNames], [.. model.RowLower], [.. model.RowUpper]);
        (starts, columns, values) = ([.. model.Rows.Starts], [.. model.Rows.Columns], [.. model.Rows.Values]);
    }

    public List<double> Costs { get; } = [];

    public List<double> Lower { get; } = [];

    public List<double> Upper { get; } = [];

    public int AddVariable(double lower, double upper, double cost = 0, bool isInteger = false, string name = "")
    {
        names.Add(name);
        integer.Add(isInteger);
        Costs.Add(cost);
        Lower.Add(lower);
        Upper.Add(upper);
        return names.Count - 1;
    }

    /// <summary>Adds a term to the row that the next <see cref="EndRow"/> closes.</summary>
    public void AddTerm(int variable, double coefficient)
    {
        if (coefficient == 0)
            return;
        columns.Add(variable);
        values.Add(coefficient);
    }

    public void AddTerms(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double factor = 1)
    {
        for (var k = 0; k < variables.Length; k++)
            AddTerm(variables[k], factor * coefficients[k]);
    }

    /// <summary>Adds one term for each of the variables 0, 1, 2 and so on.</summary>
    public void AddDense(ReadOnlySpan<double> coefficients, double factor = 1)
    {
        for (var j = 0; j < coefficients.Length; j++)
            AddTerm(j, factor * coefficients[j]);
    }

    public int EndRow(double lower, double upper, string name = "")
    {
        starts.Add(columns.Count);
        rowNames.Add(name);
        rowLower.Add(lower);
        rowUpper.Add(upper);
        return rowNames.Count - 1;
    }

    public LinearModel Build() =>
        new()
        {
            VariableNames = [.. names],
            Costs = [.. Costs],
            Lower = [.. Lower],
            Upper = [.. Upper],
            IsInteger = [.. integer],
            RowNames = [.. rowNames],
            RowLower = [.. rowLower],
            RowUpper = [.. rowUpper],
            Rows = new([.. starts], [.. columns], [.. values]),
        };
}
