namespace NearOpt.Solving;

/// <summary>
/// Big-Ms that cut off no solution within a cost. Each comes from the bounds that the rows and that cost imply, and
/// where those give none, or a large one, from an LP over the relaxation.
/// </summary>
internal sealed class DerivedBigMs : IBigMs
{
    /// <summary>A binary may be off by 1e-6, which a big-M of this size turns into a leak of 0.01.</summary>
    public const double Moderate = 1e4;

    // LPs that only tighten a big-M must not take longer than the MILP that they serve.
    private const int MostTightenings = 200;

    // The cutoff must not bind through a solver's noise.
    private const double MarginOfCost = 10 * Tolerances.Noise;

    private const string OutOfTime =
        "The time limit struck while bounds were derived for the model's SOS, indicator rows or semi-continuous "
        + "variables. Raise solver:timeLimit, or bound those variables in the model.";

    private readonly LinearModel written;
    private readonly Limits limits;
    private readonly ImpliedBounds bounds;
    private readonly Relaxation relaxation;
    private int tightenings;

    /// <param name="written">The model with its choices.</param>
    /// <param name="smooth">The same without them.</param>
    /// <param name="cutoff">The worst objective that matters; null if all do.</param>
    /// <param name="solver">For the LPs.</param>
    /// <param name="limits">Bind them together.</param>
    public DerivedBigMs(LinearModel written, BridgedModel smooth, double? cutoff, ISolverBackend solver, Limits limits)
    {
        this.written = written;
        this.limits = limits;
        var model = cutoff is { } worst ? WithCutoff(smooth.Linear, worst) : smooth.Linear;
        bounds = new(model, mostCost: double.PositiveInfinity);
        relaxation = new(model, written.IndicatorRows, smooth.Over(solver), limits);
    }

    public double Most(Excess excess)
    {
        var most = excess.MostWithin(bounds);
        if (double.IsInfinity(most) || (most > Moderate && tightenings++ < MostTightenings))
        {
            var reached = Math.Max(0, relaxation.Most(excess));
            most = Math.Min(most, reached + Tolerances.Margin * Math.Max(1, reached));
        }
        if (double.IsFinite(most))
            return most;
        throw limits.IsOutOfTime ? HostSide.PluginFault(OutOfTime) : NeedsBound(excess);
    }

    public void Dispose() => relaxation.Dispose();

    private static LinearModel WithCutoff(LinearModel model, double cutoff)
    {
        var objective = new Objective(model);
        var most = objective.ToSolver(cutoff);
        var draft = new ModelDraft(model);
        draft.AddDense(objective.SolverCosts.AsSpan());
        draft.EndRow(double.NegativeInfinity, most + MarginOfCost * Math.Max(1, Math.Abs(most)));
        return draft.Build();
    }

    private InputException NeedsBound(Excess excess)
    {
        var (variable, coefficient) = excess
            .Columns.Zip(excess.Values)
            .First(term => double.IsInfinity(bounds.Most(term.First, term.Second)));
        var side = coefficient > 0 ? "an upper" : "a lower";
        return new(
            $"The variable '{written.VariableNames[variable]}' needs {side} bound, because {excess.Reason}, "
                + "and none follows from the rows or the budget. Give it one in the model."
        );
    }
}
