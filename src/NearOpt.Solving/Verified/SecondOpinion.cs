namespace NearOpt.Solving;

/// <summary>
/// Decides whether a solver's claim is checked by a solve without presolve, where most solver bugs are, and how much
/// work that may take. No point shows that an optimum or an infeasibility is false, except a better one.
/// </summary>
internal static class SecondOpinion
{
    // No count stops a MILP's root node, so only the size of the model bounds it.
    private const int MostEntries = 20_000;

    // A false "infeasible" ends the run, so it is worth more.
    private const int MostEntriesIfInfeasible = 10 * MostEntries;

    // A solve that takes more is not quick, and a second one would be felt.
    private const long QuickIterations = 5000;

    // A solution that presolve has lost mostly turns up near the root.
    private const long MostNodes = 100;

    /// <summary>The solve that checks a result; null if none is needed, or if it would be dear.</summary>
    public static SolveRequest? On(VerifiedResult claim, LinearModel model, SolverCapabilities solver)
    {
        var check = new SolveRequest { FromScratch = true, Careful = true };
        var (entries, iterations) = (model.Rows.Values.Length, claim.Raw.Iterations);
        return claim.Termination.Reason switch
        {
            SolveStatus.Optimal when model.HasIntegers && entries <= MostEntries && iterations <= QuickIterations =>
                check with
                {
                    NodeLimit = MostNodes,
                    Start = claim.Values,
                },
            SolveStatus.Infeasible when !model.HasIntegers && solver.HasFlag(SolverCapabilities.Iterations) =>
                check with
                {
                    IterationLimit = iterations + QuickIterations,
                },
            SolveStatus.Infeasible when entries <= MostEntriesIfInfeasible => check with { NodeLimit = MostNodes },
            _ => null,
        };
    }
}
