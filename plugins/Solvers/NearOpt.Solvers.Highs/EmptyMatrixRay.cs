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
        if (status == SolveStatus.Infeasible)
            MarkRowsThatExcludeZero(highs, ray);
        else
            MarkVariablesThatImproveForEver(highs, ray);
        return ray.AsSpan().ContainsAnyExcept(0);
    }

    private static void MarkRowsThatExcludeZero(HighsHandle highs, double[] ray)
    {
        var lower = new double[ray.Length];
        var upper = new double[ray.Length];
        _ = Native.GetRows(highs, 0, ray.Length - 1, out _, lower, upper, out _, 0, 0, 0);
        for (var i = 0; i < ray.Length; i++)
            ray[i] = Direction(up: lower[i] > 0, down: upper[i] < 0);
    }

    private static void MarkVariablesThatImproveForEver(HighsHandle highs, double[] ray)
    {
        var costs = new double[ray.Length];
        var lower = new double[ray.Length];
        var upper = new double[ray.Length];
        _ = Native.GetColumns(highs, 0, ray.Length - 1, out _, costs, lower, upper, out _, 0, 0, 0);
        for (var j = 0; j < ray.Length; j++)
        {
            ray[j] = Direction(
                up: costs[j] < 0 && double.IsInfinity(upper[j]),
                down: costs[j] > 0 && double.IsInfinity(lower[j])
            );
        }
    }

    private static int Direction(bool up, bool down)
    {
        if (up)
            return 1;
        return down ? -1 : 0;
    }
}
