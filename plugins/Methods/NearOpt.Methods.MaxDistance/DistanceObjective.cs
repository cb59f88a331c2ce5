using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>What is maximised: a rule over the distances to the optimum and to each alternative so far.</summary>
internal sealed class DistanceObjective(IRegion region, IDistanceMetric first, IDistanceMetric added, IFitnessRule rule)
{
    // Values that agree to this share are equal but for solver noise.
    private const double TieShare = 1e-6;

    // The size, in the user's units, that a value near zero counts as, so that a tie there has a width too.
    private const double LeastSize = 1e-2;

    // Breaking ties leaves traces of this share in a smooth metric's gradient, which would only trouble the solver.
    private const double NegligibleWeight = 1e-7;

    public IReadOnlyList<ImmutableArray<double>> Found => region.Found;

    /// <summary>The metric of the distance to the optimum.</summary>
    public IDistanceMetric FirstMetric => first;

    public IFitnessRule Rule => rule;

    public IDistanceMetric MetricOf(int term) => term == 0 ? first : added;

    /// <summary>
    /// Terms whose largest is the negated fitness, linearised at a point. Minimising it is one step uphill.
    /// </summary>
    /// <param name="point">Where to linearise.</param>
    /// <param name="inside">A point towards which there is room, to break ties.</param>
    public List<AffineTerm> Linearise(ImmutableArray<double> point, double[] inside)
    {
        var found = Found;
        double[] distances = [.. found.Select((other, k) => MetricOf(k).Distance(point.AsSpan(), other.AsSpan()))];
        var planes = RulePlanes.Around(rule, distances);
        double[][] weights = [.. planes.Select(_ => new double[point.Length])];
        double[] constants = [.. planes.Select(plane => -plane.Constant)];

        // The chain rule: each distance's own tangent enters each plane with that plane's slope.
        var at = new double[point.Length];
        var gradient = new double[point.Length];
        foreach (var k in Enumerable.Range(0, found.Count).Where(k => planes.Any(plane => plane.Slopes[k] != 0)))
        {
            BreakTies(point, found[k], inside, at);
            MetricOf(k).TryGradient(at, found[k].AsSpan(), gradient);
            var offset = MetricOf(k).Distance(at, found[k].AsSpan()) - TensorPrimitives.Dot<double>(gradient, at);
            foreach (var (p, plane) in planes.Index().Where(entry => entry.Item.Slopes[k] != 0))
            {
                TensorPrimitives.MultiplyAdd<double>(gradient, -plane.Slopes[k], weights[p], weights[p]);
                constants[p] -= plane.Slopes[k] * offset;
            }
        }
        return [.. weights.Zip(constants, (row, constant) => new AffineTerm(WithoutNegligible(row), constant))];
    }

    private static ImmutableArray<double> WithoutNegligible(double[] weights)
    {
        var threshold = NegligibleWeight * Math.Abs(TensorPrimitives.MaxMagnitude<double>(weights));
        return [.. weights.Select(weight => Math.Abs(weight) > threshold ? weight : 0)];
    }

    // Where two points agree on an axis, a metric like cityblock has a kink, and a slope of zero would hide the gain of
    // leaving it.
    private void BreakTies(ImmutableArray<double> point, ImmutableArray<double> other, double[] inside, double[] at)
    {
        var axes = region.Axes;
        for (var i = 0; i < at.Length; i++)
        {
            var tie = TieShare * Math.Max(LeastSize / axes[i].Scale, Math.Abs(other[i]));
            var hasRoomBelow = other[i] + tie >= axes[i].Upper || inside[i] < other[i] - tie;
            var nudge = hasRoomBelow ? -tie : tie;
            at[i] = Math.Abs(point[i] - other[i]) >= tie ? point[i] : other[i] + nudge;
        }
    }
}
