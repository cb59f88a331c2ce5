using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// What one search minimises, over unscaled axes: a weighted sum, plus the largest term of each group.
/// </summary>
internal sealed record Goal(ImmutableArray<double> Weights)
{
    // A solver takes a cost near its tolerance of 1e-7 for zero, and loses digits to a large one.
    private const double SmallestCoefficient = 1e-4;
    private const double LargestCoefficient = 1e4;

    public static Goal None { get; } = new([]);

    public ImmutableArray<ImmutableArray<SparseTerm>> Groups { get; init; } = [];

    /// <summary>It had weights, and all were dropped because they push along open axes.</summary>
    public bool IsUnbounded { get; init; }

    public bool IsLinear => Groups.IsEmpty;

    /// <summary>What <see cref="Impose"/> leaves out.</summary>
    public double Constant { get; private init; }

    /// <summary>The least or the most of one axis.</summary>
    public static Goal Along(int axis, int count, bool isMax) =>
        new([.. Enumerable.Range(0, count).Select(i => i == axis ? (isMax ? -1.0 : 1) : 0)]);

    /// <summary>The same goal, for points that are measured from <paramref name="origin"/>.</summary>
    public Goal From(ImmutableArray<double> origin)
    {
        return this with
        {
            Constant = Constant + TensorPrimitives.Dot(Weights.AsSpan(), origin.AsSpan()),
            Groups = [.. Groups.Select(group => ImmutableArray.CreateRange(group, Shifted))],
        };

        SparseTerm Shifted(SparseTerm term) => term with { Constant = term.ValueAt(origin.AsSpan()) };
    }

    public double ValueAt(ImmutableArray<double> point) => ValueAt(point.AsSpan());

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
    /// 1, or higher when the smallest would otherwise pass for zero. A trace variable counts in its own unit.
    /// </summary>
    public double Normaliser(AxisSet axes)
    {
        var smallest = double.PositiveInfinity;
        var largest = 0.0;
        foreach (var (axis, weight) in AllWeights().Where(entry => entry.Weight != 0))
        {
            for (var k = axes.Terms.Starts[axis]; k < axes.Terms.Starts[axis + 1]; k++)
            {
                var size = Math.Abs(weight * axes.Terms.Values[k]) * axes.UnitOf(axes.Terms.Columns[k]);
                smallest = Math.Min(smallest, size);
                largest = Math.Max(largest, size);
            }
        }
        return largest == 0 ? 1 : Math.Clamp(SmallestCoefficient * largest / smallest, 1, LargestCoefficient) / largest;
    }

    /// <summary>Makes the goal, times the factor, the draft's objective. Each group adds a variable and rows.</summary>
    public void Impose(ModelDraft draft, AxisSet axes, double factor)
    {
        var costs = axes.Spread(Weights.AsSpan(), draft.Costs.Count);
        for (var j = 0; j < costs.Length; j++)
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

    /// <summary>An answer's values, followed by those of the variables that <see cref="Impose"/> adds.</summary>
    public ImmutableArray<double> Extend(Answer answer, double factor)
    {
        var added = Groups.Select(group => factor * group.Max(term => term.ValueAt(answer.Point.AsSpan())));
        return IsLinear ? answer.Values : [.. answer.Values, .. added];
    }

    private IEnumerable<(int Axis, double Weight)> AllWeights() =>
        Weights.Index().Concat(Groups.SelectMany(group => group).SelectMany(term => term.Axes.Zip(term.Weights)));
}
