namespace NearOpt.Region;

/// <summary>Says how the solver is to solve the whole model, for each query of one kind.</summary>
internal interface IAlgorithmChoice
{
    /// <summary>The attempts to make in turn. All but the last have an iteration limit.</summary>
    /// <param name="weights">Those of a search; empty for a trim.</param>
    /// <param name="hasBasis">Whether there is anything for a warm start to go on from.</param>
    IEnumerable<SolveRequest> Attempts(ImmutableArray<double> weights, bool hasBasis);

    /// <summary>Hears how the latest attempt went, before the next is asked for.</summary>
    void Record(SolveRequest attempt, SolveResult result) { }

    /// <summary>Makes the attempts until one is optimal or time runs out. The best solution of any is kept.</summary>
    Answer Solve(
        ImmutableArray<double> weights,
        bool hasBasis,
        Func<SolveRequest, (Answer Answer, SolveResult Raw)> solve,
        Func<Answer, double> valueOf
    )
    {
        Answer? best = null;
        foreach (var attempt in Attempts(weights, hasBasis))
        {
            var (answer, raw) = solve(attempt);
            Record(attempt, raw);
            best = answer.KeepingBest(best, valueOf);
            if (best.Termination.IsOptimal || best.Termination.IsOutOfTime)
                break;
        }
        return best!;
    }
}

/// <summary>The same request for every query.</summary>
internal sealed class FixedAlgorithm(LpAlgorithm algorithm, bool fromScratch = false) : IAlgorithmChoice
{
    public IEnumerable<SolveRequest> Attempts(ImmutableArray<double> weights, bool hasBasis) =>
        [new() { Algorithm = algorithm, FromScratch = fromScratch }];
}
