namespace NearOpt.Region;

/// <summary>
/// When an interior-point method beats the simplex. Simplex iterations get dearer with their number, so a large LP that
/// the simplex does not finish early is one for the barrier, and those first iterations cost little beside it.
/// </summary>
internal static class LargeLp
{
    private const int FewestRows = 50_000;
    private const double IterationsPerRow = 0.25;

    public static bool Is(LinearModel model, ISolverBackend solver) =>
        model.RowCount >= FewestRows
        && !model.HasIntegers
        && solver.Capabilities.HasFlag(SolverCapabilities.Iterations);

    /// <summary>How many iterations the simplex gets before the barrier takes over.</summary>
    public static long SimplexIterations(LinearModel model) => (long)(IterationsPerRow * model.RowCount);
}
