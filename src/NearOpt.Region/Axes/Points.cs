namespace NearOpt.Infrastructure;

/// <summary>When two unscaled points count as the same plan.</summary>
public static class Points
{
    /// <summary>The position of the first known point that differs by solver noise only; -1 if none.</summary>
    public static int IndexOfSame(IReadOnlyList<ImmutableArray<double>> known, ReadOnlySpan<double> point)
    {
        var largest = 0.0;
        foreach (var value in point)
            largest = Math.Max(largest, Math.Abs(value));

        // Noise on a small axis grows with the large ones.
        var floor = Math.Clamp(Tolerances.SumRounding * largest, Tolerances.Noise, Tolerances.MostNoise);
        for (var k = 0; k < known.Count; k++)
        {
            if (AreSame(point, known[k].AsSpan(), floor))
                return k;
        }
        return -1;
    }

    private static bool AreSame(ReadOnlySpan<double> point, ReadOnlySpan<double> other, double floor)
    {
        for (var i = 0; i < point.Length; i++)
        {
            if (!(Math.Abs(point[i] - other[i]) <= Math.Max(floor, Tolerances.Noise * Math.Abs(point[i]))))
                return false;
        }
        return true;
    }
}
