namespace NearOpt;

/// <summary>A verified solution of a run, in the model's own units.</summary>
public sealed class Alternative
{
    private readonly Lazy<Dictionary<string, int>> variables;
    private readonly Lazy<IReadOnlyDictionary<string, double>> axes;
    private readonly Lazy<IReadOnlyDictionary<string, double>> tracked;

    internal Alternative(
        int id,
        double objective,
        ImmutableArray<double> values,
        Experiment experiment,
        Lazy<Dictionary<string, int>> variables
    )
    {
        Id = id;
        Objective = objective;
        Values = values;
        this.variables = variables;
        (axes, tracked) = (ByName(experiment.Axes), ByName(experiment.Tracked));

        Lazy<IReadOnlyDictionary<string, double>> ByName(AxisSet sums) =>
            new(() =>
                new OrderedDictionary<string, double>(
                    sums.Names.Zip(sums.PointOf(values.AsSpan()), KeyValuePair.Create)
                )
            );
    }

    /// <summary>0 for the optimum, then 1, 2 and so on.</summary>
    public int Id { get; }

    /// <summary>The model's own objective, its constant included.</summary>
    public double Objective { get; }

    /// <summary>The value of each axis by name, in the order of the axes.</summary>
    public IReadOnlyDictionary<string, double> Axes => axes.Value;

    /// <summary>The same for <see cref="ExploreOptions.Track"/>.</summary>
    public IReadOnlyDictionary<string, double> Tracked => tracked.Value;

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
