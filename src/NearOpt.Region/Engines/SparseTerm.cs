namespace NearOpt.Region;

/// <summary>An affine function of a few unscaled axes.</summary>
internal sealed record SparseTerm(int[] Axes, double[] Weights, double Constant)
{
    public static SparseTerm Of(ImmutableArray<double> weights, double constant)
    {
        int[] used = [.. Enumerable.Range(0, weights.Length).Where(i => weights[i] != 0)];
        return new(used, [.. used.Select(i => weights[i])], constant);
    }

    public double ValueAt(ReadOnlySpan<double> point)
    {
        var value = Constant;
        for (var k = 0; k < Axes.Length; k++)
            value += Weights[k] * point[Axes[k]];
        return value;
    }

    /// <summary>The coefficient that each variable has in it.</summary>
    public SortedDictionary<int, double> Spread(AxisSet axes)
    {
        var sums = new SortedDictionary<int, double>();
        foreach (var (axis, weight) in Axes.Zip(Weights))
        {
            for (var k = axes.Terms.Starts[axis]; k < axes.Terms.Starts[axis + 1]; k++)
            {
                var variable = axes.Terms.Columns[k];
                sums[variable] = sums.GetValueOrDefault(variable) + weight * axes.Terms.Values[k];
            }
        }
        return sums;
    }
}
