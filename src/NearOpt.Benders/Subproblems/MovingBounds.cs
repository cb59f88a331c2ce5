using System.Runtime.CompilerServices;

namespace NearOpt.Benders;

/// <summary>Sets a subproblem's bounds for a design, and remembers how each depends on it.</summary>
internal sealed class MovingBounds(Subproblem subproblem, DualSimplex simplex)
{
    // The moving bound that sets each variable's bound, or -1 where its own bound does.
    private readonly int[] lowerSource = new int[subproblem.Scaled.Size];
    private readonly int[] upperSource = new int[subproblem.Scaled.Size];

    /// <summary>
    /// Gives the variables whose bounds contradict each other: for each linking variable, the worst that it causes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IReadOnlyList<int> Move(double[] linked)
    {
        var lower = simplex.Lower;
        var upper = simplex.Upper;
        var link = subproblem.Link;
        subproblem.Lower.CopyTo(lower);
        subproblem.Upper.CopyTo(upper);
        Array.Fill(lowerSource, -1);
        Array.Fill(upperSource, -1);

        Dictionary<int, (int Variable, double Overlap)> crossed = [];
        for (var source = 0; source < subproblem.Moving.Length; source++)
        {
            var (j, from, to) = subproblem.Moving[source];
            var shift = 0.0;
            for (int k = link.Starts[source], end = link.Starts[source + 1]; k < end; k++)
                shift += link.Values[k] * linked[link.Columns[k]];
            if (from + shift > lower[j])
                (lower[j], lowerSource[j]) = (from + shift, source);
            if (to + shift < upper[j])
                (upper[j], upperSource[j]) = (to + shift, source);

            var overlap = lower[j] - upper[j];
            if (overlap <= 0)
                continue;
            var cause = link.Columns[link.Starts[source]];
            if (overlap <= Tolerances.Strict * Math.Max(1, Math.Abs(upper[j])))
                upper[j] = lower[j];
            else if (overlap > crossed.GetValueOrDefault(cause).Overlap)
                crossed[cause] = (j, overlap);
        }

        return [.. crossed.Values.Select(worst => worst.Variable).Distinct()];
    }

    /// <summary>
    /// Adds how the design moves a variable's bound, times its price: the lower one if that is positive.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSlope(double[] slope, int variable, double price)
    {
        var source = price == 0 ? -1 : (price > 0 ? lowerSource : upperSource)[variable];
        if (source < 0)
            return;
        var link = subproblem.Link;
        for (int k = link.Starts[source], end = link.Starts[source + 1]; k < end; k++)
            slope[link.Columns[k]] += price * link.Values[k];
    }
}
