namespace NearOpt.Infrastructure;

/// <summary>
/// The axes in the user's own units: one row of <paramref name="Terms"/> each, over the model's variables.
/// </summary>
public sealed record AxisSet(ImmutableArray<string> Names, SparseMatrix Terms)
{
    public int Count => Names.Length;

    public double[] PointOf(ReadOnlySpan<double> values)
    {
        var point = new double[Count];
        for (var i = 0; i < point.Length; i++)
            point[i] = Terms.Dot(i, values);
        return point;
    }

    /// <summary>The coefficient that each variable has in a weighted sum of the axes.</summary>
    public double[] Spread(ReadOnlySpan<double> weights, int variableCount)
    {
        var coefficients = new double[variableCount];
        for (var i = 0; i < Count; i++)
        {
            for (var k = Terms.Starts[i]; k < Terms.Starts[i + 1]; k++)
                coefficients[Terms.Columns[k]] += weights[i] * Terms.Values[k];
        }
        return coefficients;
    }

    /// <summary>An axis's declared bounds and cost, unscaled.</summary>
    public Axis Describe(int axis, LinearModel model)
    {
        double lower = 0,
            upper = 0,
            cost = 0,
            norm = 0;
        for (var k = Terms.Starts[axis]; k < Terms.Starts[axis + 1]; k++)
        {
            var (j, a) = (Terms.Columns[k], Terms.Values[k]);
            lower += a * (a > 0 ? model.Lower[j] : model.Upper[j]);
            upper += a * (a > 0 ? model.Upper[j] : model.Lower[j]);
            cost += a * model.Costs[j];
            norm += a * a;
        }
        return new(Names[axis])
        {
            Lower = lower,
            Upper = upper,
            Cost = cost == 0 ? 0 : Objective.Sign(model) * cost / norm,
        };
    }
}
