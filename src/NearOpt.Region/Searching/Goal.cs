using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// What one search minimises, over unscaled axes: a weighted sum, plus the largest term of each group.
/// </summary>
internal sealed record Goal(ImmutableArray<double> Weights)
{
    public ImmutableArray<ImmutableArray<SparseTerm>> Groups { get; init; } = [];

    /// <summary>The share of the possible gain that the search may leave.</summary>
    public double Tolerance { get; init; }

    /// <summary>The most branch-and-bound nodes that the answer is worth.</summary>
    public long? NodeLimit { get; init; }

    public bool IsLinear => Groups.IsEmpty;

    private double Constant { get; init; }

    /// <summary>The same goal, for points that are measured from <paramref name="origin"/>.</summary>
    public Goal From(ImmutableArray<double> origin) =>
        this with
        {
            Constant = Constant + TensorPrimitives.Dot(Weights.AsSpan(), origin.AsSpan()),
            Groups =
            [
                .. Groups.Select(group =>
                    group.Select(term => term with { Constant = term.ValueAt(origin.AsSpan()) }).ToImmutableArray()
                ),
            ],
        };

    public double ValueAt(ReadOnlySpan<double> point)
    {
        var value = Constant + TensorPrimitives.Dot(Weights.AsSpan(), point);
        foreach (var group in Groups)
        {
            var largest = double.NegativeInfinity;
            foreach (var term in group)
                largest = Math.Max(largest, term.ValueAt(point));
            value += largest;
        }
        return value;
    }

    /// <summary>
    /// A factor that brings the goal's coefficients to where a solver's absolute tolerances suit them: the largest to
    /// 1, or higher when the smallest would otherwise pass for zero.
    /// </summary>
    public double Normaliser(AxisSet axes)
    {
        double smallest = double.PositiveInfinity,
            largest = 0;
        var entries = Weights
            .Select((weight, axis) => (axis, weight))
            .Concat(Groups.SelectMany(group => group).SelectMany(term => term.Axes.Zip(term.Weights)));
        foreach (var (axis, weight) in entries.Where(entry => entry.Item2 != 0))
        {
            foreach (var coefficient in axes.Terms.ValuesOf(axis))
                (smallest, largest) = (
                    Math.Min(smallest, Math.Abs(weight * coefficient)),
                    Math.Max(largest, Math.Abs(weight * coefficient))
                );
        }
        return largest == 0 ? 1 : Math.Clamp(1e-4 * largest / smallest, 1, 1e4) / largest;
    }

    /// <summary>
    /// Makes the goal, times the factor, the draft's objective. Each group adds a variable and its rows.
    /// </summary>
    public void Impose(ModelDraft draft, AxisSet axes, double factor)
    {
        var count = draft.Costs.Count;
        var costs = axes.Spread(Weights.AsSpan(), count);
        for (var j = 0; j < count; j++)
            draft.Costs[j] = factor * costs[j];
        foreach (var group in Groups)
        {
            var largest = draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, cost: 1);
            foreach (var term in group)
            {
                foreach (var (variable, coefficient) in term.Spread(axes))
                    draft.AddTerm(variable, factor * coefficient);
                draft.AddTerm(largest, -1);
                draft.EndRow(double.NegativeInfinity, -factor * term.Constant);
            }
        }
    }

    /// <summary>A solution's values, followed by those of the variables that <see cref="Impose"/> adds.</summary>
    public ImmutableArray<double> Extend(ImmutableArray<double> values, ImmutableArray<double> point, double factor) =>
        IsLinear
            ? values
            : [.. values, .. Groups.Select(group => factor * group.Max(term => term.ValueAt(point.AsSpan())))];
}

/// <summary>An affine function of a few unscaled axes.</summary>
internal sealed record SparseTerm(int[] Axes, double[] Weights, double Constant)
{
    public double ValueAt(ReadOnlySpan<double> point)
    {
        var value = Constant;
        for (var k = 0; k < Axes.Length; k++)
            value += Weights[k] * point[Axes[k]];
        return value;
    }

    public SortedDictionary<int, double> Spread(AxisSet axes)
    {
        var sums = new SortedDictionary<int, double>();
        foreach (var (axis, weight) in Axes.Zip(Weights))
        {
            for (var k = axes.Terms.Starts[axis]; k < axes.Terms.Starts[axis + 1]; k++)
                sums[axes.Terms.Columns[k]] =
                    sums.GetValueOrDefault(axes.Terms.Columns[k]) + weight * axes.Terms.Values[k];
        }
        return sums;
    }
}
