using System.Runtime.CompilerServices;

namespace NearOpt.Geometry;

/// <summary>
/// Arithmetic on short vectors. Sums run in order, so that results do not depend on the processor's vector width.
/// </summary>
public static class Vectors
{
    /// <summary>The inner product of two vectors of one length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>Adds a multiple of <paramref name="addend"/> to <paramref name="target"/>, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(Span<double> target, double factor, ReadOnlySpan<double> addend)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += factor * addend[i];
    }

    /// <summary>A multiple of a vector, as a new one.</summary>
    public static double[] Times(double factor, ReadOnlySpan<double> vector)
    {
        var product = new double[vector.Length];
        AddTo(product, factor, vector);
        return product;
    }

    /// <summary>The Euclidean length.</summary>
    public static double Length(ReadOnlySpan<double> vector) => Math.Sqrt(Dot(vector, vector));

    /// <summary>A unit vector, with every direction equally likely.</summary>
    public static double[] RandomDirection(Random random, int dimension)
    {
        var direction = new double[dimension];
        for (var i = 0; i < dimension; i++)
            direction[i] = StandardNormal(random);
        return Times(1 / Length(direction), direction);
    }

    // The Box-Muller transform.
    private static double StandardNormal(Random random)
    {
        var radius = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
        return radius * Math.Cos(2 * Math.PI * random.NextDouble());
    }
}
