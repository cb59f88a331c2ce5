namespace NearOpt.Region;

/// <summary>One selected axis: its name, and the coefficient of each of its variables, by position.</summary>
internal sealed record AxisTerms(string Name, SortedDictionary<int, double> Coefficients)
{
    public bool IsValid =>
        !string.IsNullOrWhiteSpace(Name)
        && Coefficients.Values.Any(value => value != 0)
        && Coefficients.Values.All(double.IsFinite);

    public static AxisTerms OfVariable(LinearModel model, int variable) =>
        new(model.VariableNames[variable], new() { [variable] = 1 });

    /// <summary>The terms of a variable that comes several times add up.</summary>
    public static AxisTerms Sum(string name, IEnumerable<(int Variable, double Coefficient)> terms)
    {
        var sums = new SortedDictionary<int, double>();
        foreach (var (variable, coefficient) in terms)
            sums[variable] = sums.GetValueOrDefault(variable) + coefficient;
        return new(name, sums);
    }

    public bool IsRowOf(SparseMatrix matrix, int row) =>
        matrix.ColumnsOf(row).SequenceEqual([.. Coefficients.Keys])
        && matrix.ValuesOf(row).SequenceEqual([.. Coefficients.Values]);
}
