namespace NearOpt.Metaheuristics;

/// <summary>
/// A search has converged when no subpopulation's best has changed its standing for some steps in a row.
/// </summary>
internal sealed class Convergence(int subpopulations, int stall)
{
    private const double Tolerance = 1e-4;

    private readonly Standing?[] marks = new Standing?[subpopulations];
    private int quiet;

    /// <summary>Call it once per step.</summary>
    public bool IsReached(Individual[] best)
    {
        quiet++;
        for (var k = 0; k < best.Length; k++)
        {
            var now = best[k].Standing;
            if (marks[k] is not { } mark || Differ(mark.Violation, now.Violation) || Differ(mark.Fitness, now.Fitness))
                (marks[k], quiet) = (now, 0);
        }
        return quiet >= stall;
    }

    private static bool Differ(double before, double now) => Math.Abs(now - before) > Tolerance * Math.Abs(before);
}
