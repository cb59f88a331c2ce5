using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>What is maximised: a rule over the distances to the optimum and to each alternative so far.</summary>
internal sealed record Landscape(IRegion Region, IDistanceMetric First, IDistanceMetric Added, IFitnessRule Rule)
{
    private const double Tie = 1e-6;

    public IDistanceMetric MetricOf(int term) => term == 0 ? First : Added;

    /// <summary>
    /// Terms whose largest is the negated fitness, linearised at a point. Minimising it is one step uphill.
    /// </summary>
    /// <param name="point">Where to linearise.</param>
    /// <param name="inside">A point towards which there is room, to break ties.</param>
    public List<AffineTerm> Linearise(ImmutableArray<double> point, double[] inside)
    {
        var found = Region.Found;
        var planes = RulePlanes.Around(
            Rule,
            [.. found.Select((other, k) => MetricOf(k).Distance(point.AsSpan(), other.AsSpan()))]
        );
        double[][] weights = [.. planes.Select(_ => new double[point.Length])];
        double[] constants = [.. planes.Select(plane => -plane.Constant)];
        var (at, gradient) = (new double[point.Length], new double[point.Length]);
        foreach (var k in Enumerable.Range(0, found.Count).Where(k => planes.Any(plane => plane.Slopes[k] != 0)))
        {
            Untie(point, found[k], inside, at);
            MetricOf(k).TryGradient(at, found[k].AsSpan(), gradient);
            var offset = MetricOf(k).Distance(at, found[k].AsSpan()) - TensorPrimitives.Dot<double>(gradient, at);
            foreach (var (p, plane) in planes.Index().Where(entry => entry.Item.Slopes[k] != 0))
            {
                TensorPrimitives.MultiplyAdd<double>(gradient, -plane.Slopes[k], weights[p], weights[p]);
                constants[p] -= plane.Slopes[k] * offset;
            }
        }

        // The traces that Untie leaves in a smooth metric's gradient would only trouble the solver.
        return [.. weights.Zip(constants, (row, constant) => new AffineTerm(WithoutSpecks(row), constant))];
    }

    private static ImmutableArray<double> WithoutSpecks(double[] weights)
    {
        var speck = 1e-7 * Math.Abs(TensorPrimitives.MaxMagnitude<double>(weights));
        return [.. weights.Select(weight => Math.Abs(weight) > speck ? weight : 0)];
    }

    // Where two points agree on an axis, a metric like cityblock has a kink, and a slope of zero would hide the gain of
    // leaving it.
    private void Untie(ImmutableArray<double> point, ImmutableArray<double> other, double[] inside, double[] at)
    {
        var axes = Region.Axes;
        for (var i = 0; i < at.Length; i++)
        {
            var tie = Tie * Math.Max(1e-2 / axes[i].Scale, Math.Abs(other[i]));
            var down = other[i] + tie >= axes[i].Upper || inside[i] < other[i] - tie;
            at[i] = Math.Abs(point[i] - other[i]) >= tie ? point[i] : other[i] + (down ? -tie : tie);
        }
    }
}
