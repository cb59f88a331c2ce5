namespace NearOpt.Region;

/// <summary>Says how the solver is to solve the whole model for each search.</summary>
internal interface IAlgorithmChoice
{
    /// <summary>The attempts to make in turn. All but the last have an iteration limit.</summary>
    IEnumerable<WholeSolve> Attempts(Goal goal);

    /// <summary>Hears how the latest attempt went, before the next is asked for.</summary>
    void Record(WholeSolve attempt, SolveResult result) { }
}

/// <summary>The same request for every search.</summary>
internal sealed class FixedAlgorithm(LpAlgorithm algorithm, bool fromScratch = false) : IAlgorithmChoice
{
    public IEnumerable<WholeSolve> Attempts(Goal goal) =>
        [new(new() { Algorithm = algorithm, FromScratch = fromScratch })];
}
