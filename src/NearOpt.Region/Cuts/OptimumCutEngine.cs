namespace NearOpt.Region;

/// <summary>
/// Finds the optimum by cuts, which on a long time series is far quicker than solving the whole model.
/// </summary>
internal sealed class OptimumCutEngine(
    LinearModel model,
    Decomposition parts,
    BendersSolver benders,
    RegionContext context
) : IEngine
{
    // Whole units are then proven to within 0.1%. The last digit of that proof can take a solver hours.
    private const double WholeGap = 1e-3 / 3;

    private readonly PolicyTuning tuning = context.Tuning;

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
            RelativeGap = Tolerances.Solver,
            AbsoluteGap = Tolerances.Zero,
            EndsAtVertex = true,
            RemovesRemnants = true,
        };

        if (model.HasIntegers)
            problem = FromRelaxation(problem, limits);
        var result = benders.Solve(problem, limits, context.BoundGap);
        var isNearlyThere = result.Cost - result.Termination.Bound <= tuning.NearlyThere * Math.Abs(result.Cost);
        if (
            result is { Termination.Limit: SolveLimit.Work, Design.Length: var size }
            && isNearlyThere
            && size <= tuning.MostVariablesForCutsFirst
        )
            result = benders.Solve(problem, limits with { Work = wholeSolve }, context.BoundGap);
        return Complete(result, limits);
    }

    public void Dispose() { }

    // The cuts that whole units need all lie near the relaxation's optimum.
    private MasterProblem FromRelaxation(MasterProblem problem, Limits limits)
    {
        var relaxed = OptimumSolve
            .Run(model.Relaxed(), context.ScalingSolver, new(), limits with { Work = long.MaxValue })
            .Values;
        problem = problem with { Integers = parts.Integers, RelativeGap = WholeGap, EndsAtVertex = false };
        return relaxed.IsEmpty
            ? problem
            : problem with
            {
                Known = [(parts.DesignOf(relaxed), parts.CostOf(new Objective(model).ValueOf(relaxed.AsSpan())))],
            };
    }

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
        var least = model.HasIntegers
            ? parts.ObjectiveOf(result.Termination.Bound ?? double.NaN)
            : new Objective(model).ValueOf(values);
        var bound = ending.IsOptimal ? least : (double?)null;
        return new(ending with { Bound = bound }) { Values = values.Freeze() };
    }
}
