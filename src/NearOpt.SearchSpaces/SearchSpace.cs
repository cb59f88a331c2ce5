using System.Buffers;
using System.Numerics.Tensors;

namespace NearOpt.SearchSpaces;

/// <summary>
/// What a metaheuristic sees in one search: an encoding, judged against the solutions found when the search began.
/// </summary>
internal sealed class SearchSpace : ISearchSpace
{
    // The share by which Outward shortens a distance to measure the rule's slope. It is large, so that under a rule
    // like the minimum all near neighbours push, and not just the nearest.
    private const double SlopeStep = 0.3;

    private readonly IEncoding encoding;
    private readonly MethodContext context;
    private readonly ImmutableArray<double>[] found;
    private readonly double radius;

    /// <param name="encoding">What positions stand for.</param>
    /// <param name="found">The optimum's point, then the others to keep away from.</param>
    /// <param name="context">The metric, the rule and the cancellation.</param>
    /// <param name="clearance">
    /// How far to keep from each found point, as a share of the way from the optimum to the farthest. Without it, the
    /// sum rule would settle a hair from the same far vertex again and again.
    /// </param>
    public SearchSpace(
        IEncoding encoding,
        IEnumerable<ImmutableArray<double>> found,
        MethodContext context,
        double clearance
    )
    {
        this.encoding = encoding;
        this.context = context;

        this.found = [.. found.Select(Denoising.Denoised)];
        var origin = this.found[0];
        var farthest = this.found.MaxBy(point => context.Metric.Distance(point.AsSpan(), origin.AsSpan()));
        double[] partWay = [.. origin.Zip(farthest, (from, to) => from + clearance * (to - from))];
        radius = context.Metric.Distance(partWay, origin.AsSpan());
    }

    public ImmutableArray<double> Lower => encoding.Lower;

    public ImmutableArray<double> Upper => encoding.Upper;

    public int AxisCount => found[0].Length;

    public int Wanted { get; init; } = 1;

    /// <summary>The first members' starting positions.</summary>
    public IReadOnlyList<double[]> Starts { get; init; } = [];

    public double[] Start(int member, Random random) =>
        member < Starts.Count ? [.. Starts[member]] : encoding.Draw(random);

    public double Evaluate(ReadOnlySpan<double> position, Span<double> point)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (position.Length != Lower.Length || point.Length != AxisCount)
        {
            throw new ArgumentException(
                $"it gave a position of {position.Length} values and a point of {point.Length}, "
                    + $"where {Lower.Length} and {AxisCount} belong"
            );
        }
        var violation = Excess(position) + encoding.Evaluate(position, point);
        for (var k = 0; k < found.Length && radius > 0; k++)
            violation += Math.Max(0, 1 - context.Metric.Distance(point, found[k].AsSpan()) / radius);
        return violation;
    }

    public double Fitness(ReadOnlySpan<double> point, ReadOnlySpan<double[]> rivals = default)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var distances = ArrayPool<double>.Shared.Rent(found.Length + rivals.Length);
        for (var k = 0; k < found.Length + rivals.Length; k++)
            distances[k] = context.Metric.Distance(point, Other(k, rivals));
        var fitness = context.Fitness.Combine(distances.AsSpan(0, found.Length + rivals.Length));
        ArrayPool<double>.Shared.Return(distances);
        return fitness;
    }

    public (double[] Point, double Violation) Locate(double[] position)
    {
        var point = new double[AxisCount];
        return (point, Evaluate(position, point));
    }

    /// <summary>Weights whose minimum lies where the fitness grows, seen from a point.</summary>
    public ImmutableArray<double> Outward(double[] point, double[][] rivals)
    {
        var distances = new double[found.Length + rivals.Length];
        for (var k = 0; k < distances.Length; k++)
            distances[k] = context.Metric.Distance(point, Other(k, rivals));
        var fitness = context.Fitness.Combine(distances);
        var weights = new double[AxisCount];
        var gradient = new double[AxisCount];
        for (var k = 0; k < distances.Length; k++)
        {
            var distance = distances[k];
            distances[k] *= 1 - SlopeStep;
            var slope = (fitness - context.Fitness.Combine(distances)) / (SlopeStep * distance);
            distances[k] = distance;
            if (double.IsFinite(slope) && slope > 0 && context.Metric.TryGradient(point, Other(k, rivals), gradient))
                TensorPrimitives.MultiplyAdd<double>(gradient, -slope, weights, weights);
        }
        return weights.Freeze();
    }

    private ReadOnlySpan<double> Other(int k, ReadOnlySpan<double[]> rivals) =>
        k < found.Length ? found[k].AsSpan() : rivals[k - found.Length];

    private double Excess(ReadOnlySpan<double> position)
    {
        var lower = Lower;
        var upper = Upper;
        var excess = 0.0;
        for (var j = 0; j < position.Length; j++)
        {
            if (!(position[j] >= lower[j] && position[j] <= upper[j]))
                excess += Math.Max(lower[j] - position[j], position[j] - upper[j]);
        }
        return double.IsFinite(excess) ? excess : throw new ArgumentException("it gave a position that is not finite");
    }
}
