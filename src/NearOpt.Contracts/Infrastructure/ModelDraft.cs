namespace NearOpt.Infrastructure;

/// <summary>A model under construction, by position and without checks.</summary>
public sealed class ModelDraft
{
    private readonly List<string> names = [];
    private readonly List<bool> integer = [];
    private readonly List<string> rowNames = [];
    private readonly List<double> rowLower = [];
    private readonly List<double> rowUpper = [];
    private readonly List<int> starts = [0];
    private readonly List<int> columns = [];
    private readonly List<double> values = [];

    /// <summary>Starts empty.</summary>
    public ModelDraft() { }

    /// <summary>Starts from a model's variables and rows, without whatever makes it more than linear.</summary>
    public ModelDraft(LinearModel model)
    {
        names = [.. model.VariableNames];
        integer = [.. model.IsInteger];
        Costs = [.. model.Costs];
        Lower = [.. model.Lower];
        Upper = [.. model.Upper];
        rowNames = [.. model.RowNames];
        rowLower = [.. model.RowLower];
        rowUpper = [.. model.RowUpper];
        starts = [.. model.Rows.Starts];
        columns = [.. model.Rows.Columns];
        values = [.. model.Rows.Values];
    }

    /// <summary>One per variable. Change entries, never the length.</summary>
    public List<double> Costs { get; } = [];

    /// <inheritdoc cref="Costs"/>
    public List<double> Lower { get; } = [];

    /// <inheritdoc cref="Costs"/>
    public List<double> Upper { get; } = [];

    /// <summary>Gives the new variable's position.</summary>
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

    /// <summary>Adds several terms, each times the factor.</summary>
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

    /// <summary>Closes the row of the terms added since the last one, and gives its position.</summary>
    public int EndRow(double lower, double upper, string name = "")
    {
        starts.Add(columns.Count);
        rowNames.Add(name);
        rowLower.Add(lower);
        rowUpper.Add(upper);
        return rowNames.Count - 1;
    }

    /// <summary>A copy of the draft as it stands, to be minimised and without a constant.</summary>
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
