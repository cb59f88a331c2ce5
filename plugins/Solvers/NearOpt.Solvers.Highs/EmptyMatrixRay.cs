namespace NearOpt.Solvers.Highs;

/// <summary>
/// HiGHS solves an LP without any coefficient by inspection, and then has no ray. One row or one variable is the proof.
/// </summary>
internal static class EmptyMatrixRay
{
    public static bool TryFill(HighsHandle highs, SolveStatus status, double[] ray)
    {
        if (ray.Length == 0 || Native.CountEntries(highs) > 0)
            return false;
        var (costs, lower, upper, last) = (
            new double[ray.Length],
            new double[ray.Length],
            new double[ray.Length],
            ray.Length - 1
        );
        var isInfeasible = status == SolveStatus.Infeasible;
        _ = isInfeasible
            ? Native.GetRows(highs, 0, last, out _, lower, upper, out _, 0, 0, 0)
            : Native.GetColumns(highs, 0, last, out _, costs, lower, upper, out _, 0, 0, 0);
        for (var k = 0; k < ray.Length; k++)
        {
            var (up, down) = isInfeasible
                ? (lower[k] > 0, upper[k] < 0)
                : (costs[k] < 0 && double.IsInfinity(upper[k]), costs[k] > 0 && double.IsInfinity(lower[k]));
            ray[k] =
                up ? 1
                : down ? -1
                : 0;
        }
        return ray.AsSpan().ContainsAnyExcept(0);
    }
}
