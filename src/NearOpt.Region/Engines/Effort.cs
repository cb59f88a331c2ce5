namespace NearOpt.Region;

/// <summary>
/// Time, measured in matrix entries touched. Choices between engines rest on it and never on the clock, so that a run
/// repeats exactly.
/// </summary>
internal static class Effort
{
    // Fitted to HiGHS on energy models: presolve, and iterations that get dearer with their number.
    private const long PresolvePerEntry = 200;
    private const double PerIteration = 2000;
    private const double PerSquaredIteration = 4;

    /// <summary>About what one cold solve takes.</summary>
    /// <param name="model">The whole model.</param>
    /// <param name="iterations">Those of its optimum. Without a count, it takes about as many as it has rows.</param>
    public static long OfWholeSolve(LinearModel model, long? iterations)
    {
        double count = iterations ?? model.RowCount;
        return PresolvePerEntry * model.Rows.Values.Length
            + (long)(PerSquaredIteration * count * count + PerIteration * count);
    }
}
