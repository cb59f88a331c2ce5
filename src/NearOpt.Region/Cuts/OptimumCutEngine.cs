namespace NearOpt.Region;

/// <summary>
/// Finds the optimum by cuts, which on a long time series is far quicker than solving the whole model.
/// </summary>
internal sealed class OptimumCutEngine(
    LinearModel model,
    Decomposition parts,
    BendersSolver benders,
    PolicyTuning tuning,
    IProgress<double>? progress
) : IEngine
{
    public string Name => CutEngine.OwnName;

    public Answer Solve(Query query, Limits limits)
    {
        var wholeSolve = Effort.OfWholeSolve(model, iterations: null);
        var trial = parts.BlockCount > 1 ? tuning.OptimumTrialOfBlocks : tuning.OptimumTrial;
        limits = limits.ShareOfTime(tuning.OptimumTrial) with { Work = (long)(trial * wholeSolve) };
        var own = parts.DesignModel;
        var problem = new MasterProblem(own.With(costs: new double[own.VariableCount].Freeze()))
        {
            CostWeight = 1,
            RelativeGap = Tolerances.Strict,
            AbsoluteGap = Tolerances.Zero,
            EndsAtVertex = true,
        };

        var result = benders.Solve(problem, limits, progress);
        var isNearlyThere = result.Cost - result.Termination.Bound <= tuning.NearlyThere * Math.Abs(result.Cost);
        if (result is { Termination.Limit: SolveLimit.Work, Design: not null } && isNearlyThere)
            result = benders.Solve(problem, limits with { Work = wholeSolve }, progress);
        return Complete(result, limits);
    }

    public void Dispose() { }

    // Whether the model is infeasible or unbounded is left to the solver to say.
    private Answer Complete(BendersResult result, Limits limits)
    {
        var ending = result.Termination switch
        {
            { Reason: SolveStatus.Infeasible } => Termination.Failure("it found no feasible design"),
            { Limit: SolveLimit.Work } slow => slow with { Detail = "the optimum took it too long", Bound = null },
            var other => other with { Bound = null },
        };
        if (result.Design is null)
            return new(ending);
        if (!tuning.IsLargeEnough(result.Design))
            return new(Termination.Failure(PolicyTuning.TooSmall));

        var values = Verifier.Tidy(model, benders.Complete(result.Design, limits.WithGrace()).Values);
        if (Verifier.FaultOf(model, values) is not null)
            return new(ending.IsOptimal ? Termination.Failure("the best design had no verified solution") : ending);
        var bound = ending.IsOptimal ? new Objective(model).ValueOf(values) : (double?)null;
        return new(ending with { Bound = bound }) { Values = values.Freeze() };
    }
}
