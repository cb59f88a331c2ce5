namespace NearOpt.Infrastructure;

/// <summary>
/// The region as data: what a solution must meet, and the model that a solver is given. Safe to share between threads.
/// </summary>
public sealed class RegionShape
{
    // Hairs of room, as shares of the values, that stay well inside the verifier's tolerance.
    private const double RoomAtBudget = Tolerances.Strict;
    private const double RoomAtFixedValue = Tolerances.Solver;

    private readonly Lazy<LinearModel> withBudget;
    private readonly Lazy<FixedVariables> held;
    private readonly ImmutableArray<double> optimum;
    private readonly double[] usual;

    // The budget without the objective's constants, and the largest term that the optimum pays.
    private readonly double mostPaid;
    private readonly double optimumSize;

    /// <summary>The region around an optimum, from which the fixed variables take their values.</summary>
    public RegionShape(
        LinearModel model,
        AxisSet axes,
        RegionSettings settings,
        ImmutableArray<double> optimum,
        double budget
    )
    {
        Model = model;
        usual = TraceUnits.UsualValues(model, optimum);
        Axes = axes with { Traces = TraceUnits.Of(model, axes, optimum, usual) };
        Settings = settings;
        Budget = budget;
        this.optimum = optimum;
        Objective = new Objective(model).FittedTo(optimum.AsSpan());
        mostPaid = Objective.PaidBy(optimum.AsSpan()) + (budget - Objective.ValueOf(optimum.AsSpan()));
        optimumSize = Objective.SizeOf(optimum.AsSpan());
        OptimumPoint = axes.PointOf(optimum.AsSpan()).Freeze();

        var draft = new ModelDraft(model);
        foreach (var j in settings.Fixed)
            draft.Lower[j] = draft.Upper[j] = optimum[j];
        AddLimits(draft, axes, settings.Limits);
        AddLimits(draft, settings.Tracked, settings.TrackedLimits);

        var constrained = draft.Build().WithChoicesOf(model);
        Constrained = constrained.With(costs: Objective.SolverCosts, quadraticCosts: Objective.SolverQuadraticCosts);
        ConstrainedAsWritten = settings is { Fixed: [], Limits: [], TrackedLimits: [] }
            ? model
            : constrained.With(model.Sense, model.Constant, quadraticCosts: model.QuadraticCosts);
        withBudget = new(() => AddBudget(new(Constrained.Tightened(SolverBudget)), room: 0));
        held = new(() => new(Constrained));
    }

    /// <summary>The model as read, relaxed if the run relaxes it.</summary>
    public LinearModel Model { get; }

    /// <summary>What is explored.</summary>
    public AxisSet Axes { get; }

    /// <summary>The gap, the limits, and how to search.</summary>
    public RegionSettings Settings { get; }

    /// <summary>The model's objective.</summary>
    public Objective Objective { get; }

    /// <summary>The worst objective allowed, in the model's own form.</summary>
    public double Budget { get; }

    /// <summary>The optimum's axis values.</summary>
    public ImmutableArray<double> OptimumPoint { get; }

    /// <summary>The model with variables fixed, a row for each limit, and the solver's form of the objective.</summary>
    public LinearModel Constrained { get; }

    /// <summary>
    /// <see cref="Constrained"/> with the budget as its last row, and rid of what that makes needless: unaffordable
    /// penalties, and the excess of big-M coefficients. It is the region only if the model is linear.
    /// </summary>
    public LinearModel WithBudget => withBudget.Value;

    /// <summary>
    /// <see cref="Constrained"/> with the model's own objective; the model itself if nothing is added.
    /// </summary>
    internal LinearModel ConstrainedAsWritten { get; }

    /// <summary>The budget in the solver's form of the objective.</summary>
    internal double SolverBudget => Objective.PaidToSolver(mostPaid);

    /// <summary>The first way in which the values leave the region; null if there is none.</summary>
    public string? FaultOf(ReadOnlySpan<double> values)
    {
        if (Verifier.FaultOf(Constrained, values) is { } fault)
            return fault;
        var excess = Objective.Sign(Model) * (Objective.MostPaidBy(values) - mostPaid);
        return excess <= AllowedExcess(values)
            ? null
            : Invariant.Text($"its objective {Objective.ValueOf(values)} is {excess:G6} beyond the budget {Budget}");
    }

    /// <inheritdoc cref="Verifier.Tidy"/>
    public double[] Tidy(ReadOnlySpan<double> values) => Verifier.Tidy(Constrained, values);

    /// <summary>
    /// <see cref="WithBudget"/> with a hair of room at the budget and the fixed values. Both come from a solver, whose
    /// noise can otherwise leave the region empty.
    /// </summary>
    internal LinearModel WithRoom()
    {
        var draft = new ModelDraft(Constrained.Tightened(SolverBudget));
        foreach (var j in Settings.Fixed.Where(j => !Model.IsInteger[j]))
        {
            var room = RoomAtFixedValue * Math.Max(1, Math.Abs(draft.Lower[j]));
            draft.Lower[j] -= room;
            draft.Upper[j] += room;
        }
        return AddBudget(draft, RoomAtBudget);
    }

    /// <summary>
    /// What each axis's variables are allowed by their bounds, those stated as rows too, and its limits.
    /// </summary>
    internal ImmutableArray<Interval> DeclaredRanges()
    {
        var bounded = held.Value.Tightened();
        var axes = Enumerable.Range(0, Axes.Count).Select(i => Axes.Describe(i, bounded));
        Interval[] ranges = [.. axes.Select(axis => new Interval(axis.Lower, axis.Upper))];
        foreach (var (axis, min, max) in Settings.Limits)
            ranges[axis] = new(Math.Max(ranges[axis].Min, min), Math.Min(ranges[axis].Max, max));
        return ranges.Freeze();
    }

    /// <summary>
    /// Zeroes the costs of variables that cannot move. A MILP's gap is a share of its objective, constants included.
    /// </summary>
    internal void DropConstants(IList<double> costs)
    {
        foreach (var j in Axes.Terms.Columns.Where(held.Value.Contains))
            costs[j] = 0;
    }

    private static void AddLimits(ModelDraft draft, AxisSet sums, ImmutableArray<Limit> limits)
    {
        foreach (var limit in limits)
        {
            draft.AddTerms(sums.Terms.ColumnsOf(limit.Axis), sums.Terms.ValuesOf(limit.Axis));
            draft.EndRow(limit.Min, limit.Max, $"limit on {sums.Names[limit.Axis]}");
        }
    }

    // With nothing to spend there is no term to take a share of, and only a trace of the cheapest variable passes.
    private double AllowedExcess(ReadOnlySpan<double> values)
    {
        var allowed = Tolerances.Verification * Math.Max(optimumSize, Objective.SizeOf(values));
        var trace = Tolerances.SumRounding * Objective.LeastCost;
        return Math.Abs(mostPaid) <= trace ? Math.Max(allowed, trace) : allowed;
    }

    private LinearModel AddBudget(ModelDraft draft, double room)
    {
        double[] costs = [.. Objective.SolverCosts];
        var spare = Math.Max(0, SolverBudget - Objective.SolverValueOf(optimum.AsSpan()));
        foreach (var j in UnaffordablePenalties.In(Constrained, Axes, optimum, usual, spare))
            draft.Lower[j] = draft.Upper[j] = costs[j] = 0;
        draft.AddDense(costs);
        draft.EndRow(double.NegativeInfinity, SolverBudget + room * Math.Max(1, Math.Abs(SolverBudget)), "budget");
        return draft.Build();
    }
}
