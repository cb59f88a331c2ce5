namespace NearOpt;

/// <summary>A verified solution of a run, in the model's own units.</summary>
public sealed class Alternative
{
    private readonly Lazy<Dictionary<string, int>> variables;
    private readonly Lazy<IReadOnlyDictionary<string, double>> axes;

    internal Alternative(
        int id,
        Solution solution,
        ImmutableArray<string> axisNames,
        Lazy<Dictionary<string, int>> variables
    )
    {
        Id = id;
        Objective = solution.Objective;
        Values = solution.Values;
        this.variables = variables;
        var namedValues = axisNames.Zip(solution.UnscaledPoint(), KeyValuePair.Create);
        axes = new(() => new OrderedDictionary<string, double>(namedValues));
    }

    /// <summary>0 for the optimum, then 1, 2 and so on.</summary>
    public int Id { get; }

    /// <summary>The model's own objective, its constant included.</summary>
    public double Objective { get; }

    /// <summary>The value of each axis by name, in the order of the axes.</summary>
    public IReadOnlyDictionary<string, double> Axes => axes.Value;

    /// <summary>The value of each variable, in the model's order.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The value of a variable by name.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such variable.</exception>
    public double this[string variable] => Values[variables.Value[variable]];

    /// <summary>The value of a variable or an expression.</summary>
    public double ValueOf(LinearExpression expression)
    {
        var (terms, constant) = expression.Flatten();
        return constant + terms.Sum(term => term.Coefficient * this[term.Variable.Name]);
    }
}
