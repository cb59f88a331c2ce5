namespace NearOpt.Solving;

/// <summary>Has the solver find a linear model's optimum, and once more with care if its answer is wrong.</summary>
internal sealed class OptimumFinder : IDisposable
{
    // Each fit lowers the costs' unit at least sixteenfold, and one mostly suffices.
    private const int MostRefits = 3;

    private readonly LinearModel model;
    private readonly ISolverBackend solver;
    private readonly Limits limits;
    private readonly ISolverSession session;
    private Objective objective;

    public OptimumFinder(LinearModel model, ISolverBackend solver, Limits limits)
    {
        this.model = model;
        this.solver = solver;
        this.limits = limits;
        objective = new(model);
        session = solver.Load(Form);
    }

    private LinearModel Form => model.With(costs: objective.SolverCosts);

    private double Offset => -objective.ToSolver(0);

    /// <inheritdoc cref="OptimumSolve.Run"/>
    public VerifiedResult Find(SolveRequest first)
    {
        var usual = Fitted(first);
        if (usual.Termination.Reason == SolveStatus.Failed)
            return WithCare(usual);
        return Refutation(usual) is { } better ? WithCare(better) : usual;
    }

    public void Dispose() => session.Dispose();

    private VerifiedResult WithCare(VerifiedResult earlier)
    {
        var start = model.HasIntegers ? earlier.Values : [];
        var careful = Fitted(
            new()
            {
                FromScratch = true,
                Careful = true,
                Start = start,
            }
        );
        return careful.Termination.IsOptimal ? careful : Better(earlier, careful);
    }

    // A verified solution that the solver has claimed not to exist; null if a second opinion finds none.
    private VerifiedResult? Refutation(VerifiedResult claim)
    {
        if (SecondOpinion.On(claim, model, solver.Capabilities) is not { } request)
            return null;
        var second = Verified(session.Solve(request with { Offset = Offset }, limits));
        if (second.Values.IsEmpty)
            return null;
        if (claim is not { Values.IsEmpty: false, Termination.Bound: { } bound })
            return second;
        var gain = Objective.Sign(model) * (bound - objective.ValueOf(second.Values.AsSpan()));
        return gain > Tolerances.Noise * objective.SizeOf(second.Values.AsSpan()) ? second : null;
    }

    // Only a solution shows which costs count. If they were too small for the solver to see, it goes on from there.
    private VerifiedResult Fitted(SolveRequest request)
    {
        var best = Attempt(request);
        for (var refits = 0; best.Termination.IsOptimal && refits < MostRefits; refits++)
        {
            var fitted = objective.FittedTo(best.Values.AsSpan());
            if (fitted.Unit >= objective.Unit)
                break;
            objective = fitted;
            session.SetCosts(fitted.SolverCosts.AsSpan());
            var next = Attempt(new() { Careful = request.Careful, Start = model.HasIntegers ? best.Values : [] });
            var raw = next.Raw with
            {
                Iterations = best.Raw.Iterations + next.Raw.Iterations,
                BarrierIterations = best.Raw.BarrierIterations + next.Raw.BarrierIterations,
            };
            best = next.Termination.IsOptimal ? next with { Raw = raw } : Better(best, next);
        }
        return best;
    }

    private VerifiedResult Attempt(SolveRequest request)
    {
        var result = Solve(request);
        return result.Status == SolveStatus.InfeasibleOrUnbounded ? new(TellApart(request)) : Verified(result);
    }

    private VerifiedResult Verified(SolveResult result)
    {
        var verified = new VerifiedSolve(Form, values => Verifier.FaultOf(model, values), solver).Check(result, limits);
        var own = verified.Termination.IsOptimal ? objective.ValueOf(verified.Values.AsSpan()) : (double?)null;
        var bound = result.Bound is { } proven ? objective.FromSolver(proven) : own;
        return verified with { Termination = verified.Termination with { Bound = bound } };
    }

    // A severe big-M can also make a solver discard the optimum, which no check of its point would show.
    private SolveResult Solve(SolveRequest request)
    {
        request = request with { Offset = Offset };
        var result = session.Solve(request, limits);
        var isDoubtful = LeakSearch.IsNeeded(Form, result) || BigM.In(model).Exists(entry => entry.IsSevere);
        return isDoubtful ? new LeakSearch(Form, solver, request, limits).Improve(result) : result;
    }

    // The better solution, with the later attempt's ending. A solution disproves a claim that there is no optimum.
    private VerifiedResult Better(VerifiedResult earlier, VerifiedResult later)
    {
        if (earlier.Values.IsEmpty || (!later.Values.IsEmpty && CostOf(later) <= CostOf(earlier)))
            return later;
        var isStopped = later.Termination.Reason == SolveStatus.LimitReached;
        return earlier with
        {
            Termination = isStopped ? later.Termination : Termination.Failure(later.Termination.Detail),
        };

        double CostOf(VerifiedResult result) => objective.SolverValueOf(result.Values.AsSpan());
    }

    // Without an objective the model cannot be unbounded, so a second solve tells the two apart.
    private Termination TellApart(SolveRequest request)
    {
        session.SetCosts(new double[model.VariableCount]);
        var withoutCosts = session.Solve(request with { FromScratch = true }, limits);
        session.SetCosts(objective.SolverCosts.AsSpan());
        return withoutCosts.Status switch
        {
            // A feasible model is unbounded only if the solver did not err, so a careful solve must agree.
            SolveStatus.Optimal when !request.Careful => Termination.Failure("the solver called the model unbounded"),
            SolveStatus.Optimal => new(SolveStatus.Unbounded),
            SolveStatus.Infeasible or SolveStatus.InfeasibleOrUnbounded => new(SolveStatus.Infeasible),
            _ => new(SolveStatus.InfeasibleOrUnbounded),
        };
    }
}
