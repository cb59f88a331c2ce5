namespace NearOpt.Region;

/// <summary>An axis to be: the sum of some variables, given by their positions in ascending order.</summary>
internal sealed record NamedSum(string Name, int[] Variables)
{
    /// <summary>The coefficient of each variable; null for 1.</summary>
    public double[]? Sizes { get; init; }

    /// <summary>One for each variable, under its own name.</summary>
    public static List<NamedSum> Each(IEnumerable<int> variables, LinearModel model) =>
        [.. variables.Select(j => new NamedSum(model.VariableNames[j], [j]))];
}
