using System.Buffers;

namespace NearOpt.Host;

/// <summary>
/// Leaves open axes out, supplies a gradient where the metric has none, and names the metric if it misbehaves.
/// </summary>
internal sealed class GuardedMetric(LivePlugin plugin, PluginScope scope) : IDistanceMetric
{
    // A central difference steps by this share of the largest gap between the points: less is lost in rounding.
    private const double RelativeStep = 1e-6;

    // A gap counts as at least this share of the coordinate, so that the step still moves a large one.
    private const double LeastRelativeGap = 1e-4;

    private readonly IDistanceMetric metric = (IDistanceMetric)plugin.Instance;

    public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (scope.OpenAxes.IsEmpty)
            return Measure(a, b);
        var buffer = ArrayPool<double>.Shared.Rent(2 * a.Length);
        var distance = Measure(Mask(a, buffer), Mask(b, buffer.AsSpan(a.Length)));
        ArrayPool<double>.Shared.Return(buffer);
        return distance;
    }

    public bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient)
    {
        var buffer = ArrayPool<double>.Shared.Rent(2 * a.Length);
        var from = Mask(a, buffer);
        var to = Mask(b, buffer.AsSpan(a.Length));
        gradient.Clear();
        try
        {
            if (!metric.TryGradient(from, to, gradient))
                Differentiate(from, to, gradient);
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error))
        {
            throw plugin.Descriptor.Blame("failed", error);
        }
        ArrayPool<double>.Shared.Return(buffer);
        foreach (var slope in Mask(gradient, gradient))
        {
            if (!double.IsFinite(slope))
                throw plugin.Descriptor.Blame(Invariant.Text($"gave {slope} in a gradient"));
        }
        return true;
    }

    private void Differentiate(Span<double> a, ReadOnlySpan<double> b, Span<double> gradient)
    {
        var size = 0.0;
        for (var i = 0; i < a.Length; i++)
            size = Math.Max(size, Math.Max(Math.Abs(a[i] - b[i]), LeastRelativeGap * Math.Abs(a[i])));
        var step = RelativeStep * (size > 0 ? size : 1);
        for (var i = 0; i < a.Length; i++)
        {
            var value = a[i];
            a[i] = value + step;
            var above = Measure(a, b);
            a[i] = value - step;
            gradient[i] = (above - Measure(a, b)) / (2 * step);
            a[i] = value;
        }
    }

    private Span<double> Mask(ReadOnlySpan<double> point, Span<double> buffer)
    {
        point.CopyTo(buffer);
        foreach (var axis in scope.OpenAxes)
            buffer[axis] = 0;
        return buffer[..point.Length];
    }

    private double Measure(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        try
        {
            var distance = metric.Distance(a, b);
            return distance is >= 0 and < double.PositiveInfinity
                ? distance
                : throw plugin.Descriptor.Blame(Invariant.Text($"gave the distance {distance}"));
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error))
        {
            throw plugin.Descriptor.Blame("failed", error);
        }
    }
}
