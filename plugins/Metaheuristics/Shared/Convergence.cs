namespace NearOpt.Metaheuristics;

/// <summary>
/// A search has converged when no subpopulation's best has changed its standing for some steps in a row.
/// </summary>
internal sealed class Convergence(int subpopulations, int stall)
{
    // A change below this share makes no difference that a reader of the plans would see.
    private const double LeastChange = 1e-4;

    private readonly Standing?[] marks = new Standing?[subpopulations];
    private int stepsWithoutChange;

    /// <summary>Call it once per step.</summary>
    public bool IsReached(Individual[] best)
    {
        stepsWithoutChange++;
        for (var k = 0; k < best.Length; k++)
        {
            var now = best[k].Standing;
            if (marks[k] is not { } mark || Differ(mark.Violation, now.Violation) || Differ(mark.Fitness, now.Fitness))
            {
                marks[k] = now;
                stepsWithoutChange = 0;
            }
        }
        return stepsWithoutChange >= stall;
    }

    private static bool Differ(double before, double now) => Math.Abs(now - before) > LeastChange * Math.Abs(before);
}
