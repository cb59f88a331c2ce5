using System.Runtime.CompilerServices;

namespace NearOpt.Geometry;

/// <summary>
/// Arithmetic on short vectors. Sums run in order, so that results do not depend on the processor's vector width.
/// </summary>
public static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(double[] target, double factor, double[] addend)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += factor * addend[i];
    }

    public static double[] Times(double factor, double[] vector)
    {
        var product = new double[vector.Length];
        AddTo(product, factor, vector);
        return product;
    }

    public static double Length(double[] vector) => Math.Sqrt(Dot(vector, vector));

    /// <summary>A unit vector, with every direction equally likely.</summary>
    public static double[] RandomDirection(Random random, int size)
    {
        var direction = new double[size];
        for (var i = 0; i < size; i++)
            direction[i] =
                Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        return Times(1 / Length(direction), direction);
    }
}
