namespace NearOpt.Infrastructure;

/// <summary>When two unscaled points count as the same plan.</summary>
public static class Points
{
    // Solvers meet bounds and rows to about 1e-7, so a difference below ten times that is theirs.
    private const double Noise = 1e-6;

    // Noise on a small axis grows with the large ones, but must never hide a change in a whole number.
    private const double NoiseFromLargest = 1e-9;
    private const double MostNoise = 1e-3;

    /// <summary>The position of the first known point that differs by solver noise only; -1 if none.</summary>
    public static int IndexOfSame(IReadOnlyList<ImmutableArray<double>> known, ReadOnlySpan<double> point)
    {
        var largest = 0.0;
        foreach (var value in point)
            largest = Math.Max(largest, Math.Abs(value));
        var floor = Math.Clamp(NoiseFromLargest * largest, Noise, MostNoise);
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
            if (!(Math.Abs(point[i] - other[i]) <= Math.Max(floor, Noise * Math.Abs(point[i]))))
                return false;
        }
        return true;
    }
}
