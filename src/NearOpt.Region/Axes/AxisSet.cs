namespace NearOpt.Infrastructure;

/// <summary>The axes in the user's own units.</summary>
/// <param name="Names">Unique, in the order of weights and points.</param>
/// <param name="Terms">One row for each axis, over the model's variables.</param>
public sealed record AxisSet(ImmutableArray<string> Names, SparseMatrix Terms)
{
    /// <summary>No axes.</summary>
    public static AxisSet None { get; } = new([], Models.Empty.Rows);

    /// <summary>How many axes there are.</summary>
    public int Count => Names.Length;

    /// <summary>The usual size of the variables that <see cref="TraceUnits"/> finds.</summary>
    internal IReadOnlyDictionary<int, double> Traces { get; init; } = ImmutableDictionary<int, double>.Empty;

    /// <summary>The axis values of a solution.</summary>
    public double[] PointOf(ReadOnlySpan<double> values)
    {
        var point = new double[Count];
        for (var i = 0; i < point.Length; i++)
            point[i] = Terms.Dot(i, values);
        return point;
    }

    /// <summary>An axis's declared bounds and cost, unscaled.</summary>
    public Axis Describe(int axis, LinearModel model)
    {
        double lower = 0,
            upper = 0,
            cost = 0,
            squaredLength = 0,
            unit = 0;
        for (var k = Terms.Starts[axis]; k < Terms.Starts[axis + 1]; k++)
        {
            var j = Terms.Columns[k];
            var coefficient = Terms.Values[k];
            lower += coefficient * (coefficient > 0 ? model.Lower[j] : model.Upper[j]);
            upper += coefficient * (coefficient > 0 ? model.Upper[j] : model.Lower[j]);
            cost += coefficient * model.Costs[j];
            squaredLength += coefficient * coefficient;
            unit = Math.Max(unit, Math.Abs(coefficient) * UnitOf(j));
        }
        var minimised = model.Sense == ObjectiveSense.Maximize ? -cost : cost;
        return new(Names[axis])
        {
            Lower = lower,
            Upper = upper,
            Cost = cost == 0 ? 0 : minimised / squaredLength,
            Unit = Math.Min(1, unit),
            IsInteger =
                Terms.ColumnsOf(axis).ToArray().All(j => model.IsInteger[j])
                && Terms.ValuesOf(axis).ToArray().All(double.IsInteger),
        };
    }

    /// <summary>Those at some positions.</summary>
    internal AxisSet Select(IEnumerable<int> axes)
    {
        var draft = new ModelDraft();
        foreach (var i in axes)
        {
            draft.AddTerms(Terms.ColumnsOf(i), Terms.ValuesOf(i));
            draft.EndRow(0, 0, Names[i]);
        }

        var built = draft.Build();
        return new(built.RowNames, built.Rows);
    }

    /// <summary>1, or less for a variable whose values are all tiny.</summary>
    internal double UnitOf(int variable) => Traces.GetValueOrDefault(variable, 1);

    /// <summary>The coefficient that each variable has in a weighted sum of the axes.</summary>
    internal double[] Spread(ReadOnlySpan<double> weights, int variableCount)
    {
        var coefficients = new double[variableCount];
        for (var i = 0; i < Count; i++)
        {
            for (var k = Terms.Starts[i]; k < Terms.Starts[i + 1]; k++)
                coefficients[Terms.Columns[k]] += weights[i] * Terms.Values[k];
        }
        return coefficients;
    }
}
