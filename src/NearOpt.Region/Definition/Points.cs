namespace NearOpt.Infrastructure;

/// <summary>When two unscaled points count as the same plan.</summary>
public static class Points
{
    /// <summary>
    /// The position of the first of <paramref name="known"/> that differs from the point by solver noise only; -1 if
    /// none.
    /// </summary>
    public static int IndexOfSame(IReadOnlyList<ImmutableArray<double>> known, ReadOnlySpan<double> point)
    {
        // Noise on a small axis grows with the large ones, but must never hide a change in a whole number.
        var largest = 0.0;
        foreach (var value in point)
            largest = Math.Max(largest, Math.Abs(value));
        var floor = Math.Clamp(1e-9 * largest, 1e-6, 1e-3);
        for (var k = 0; k < known.Count; k++)
        {
            var other = known[k].AsSpan();
            var i = 0;
            while (i < point.Length && Math.Abs(point[i] - other[i]) <= Math.Max(floor, 1e-6 * Math.Abs(point[i])))
                i++;
            if (i == point.Length)
                return k;
        }
        return -1;
    }
}
