namespace NearOpt.Infrastructure;

/// <summary>
/// Time, measured in matrix entries touched. Choices between engines rest on it and never on the clock, so that a run
/// repeats exactly.
/// </summary>
public static class Effort
{
    // Fitted to HiGHS on energy models: presolve, and iterations that get dearer with their number.
    private const long PresolvePerEntry = 200;
    private const double PerIteration = 2000;
    private const double PerSquaredIteration = 4;

    // The barrier with its crossover, whose work for each row grows with the rows beyond this many.
    private const double BarrierPerRow = 50_000;
    private const double BarrierRows = 50_000;
    private const double BarrierGrowth = 0.8;

    // Fitted likewise: what HiGHS spends on any solve, and on each entry.
    private const long LeastColdSolve = 1_000_000;
    private const long ColdSolvePerEntry = 2500;
    private const long LeastWarmSolve = 30_000;
    private const long WarmSolvePerEntry = 12;

    /// <summary>About what one cold solve takes.</summary>
    /// <param name="model">The whole model.</param>
    /// <param name="iterations">Those of its optimum. Without a count, it takes about as many as it has rows.</param>
    public static long OfWholeSolve(LinearModel model, long? iterations)
    {
        double count = iterations ?? model.RowCount;
        var bySimplex = PerSquaredIteration * count * count + PerIteration * count;
        var byBarrier =
            BarrierPerRow * model.RowCount * Math.Pow(Math.Max(1, model.RowCount / BarrierRows), BarrierGrowth);
        return PresolvePerEntry * model.Rows.Values.Length + (long)Math.Min(bySimplex, byBarrier);
    }

    /// <summary>About what one cold solve of an LP without dense columns takes.</summary>
    public static long OfSubproblem(long entries) => LeastColdSolve + ColdSolvePerEntry * entries;

    /// <summary>What a warm solve of a small, dense LP has taken.</summary>
    public static long OfDenseSolve(long entries, long iterations) =>
        LeastWarmSolve + entries * (WarmSolvePerEntry + iterations / 2);
}
