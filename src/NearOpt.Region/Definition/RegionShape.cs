namespace NearOpt.Infrastructure;

/// <summary>
/// The region as data: what a solution must meet, and the model that a solver is given. Safe to share between threads.
/// </summary>
public sealed class RegionShape
{
    private readonly Lazy<LinearModel> withBudget;

    public RegionShape(
        LinearModel model,
        AxisSet axes,
        RegionSettings settings,
        ImmutableArray<double> optimum,
        double budget
    )
    {
        (Model, Axes, Settings, Budget, Objective) = (model, axes, settings, budget, new(model));
        var draft = new ModelDraft(model);
        foreach (var j in settings.Fixed)
            draft.Lower[j] = draft.Upper[j] = optimum[j];
        foreach (var limit in settings.Limits)
        {
            draft.AddTerms(axes.Terms.ColumnsOf(limit.Axis), axes.Terms.ValuesOf(limit.Axis));
            draft.EndRow(limit.Min, limit.Max, $"limit on {axes.Names[limit.Axis]}");
        }
        Constrained = draft.Build().With(costs: Objective.SolverCosts);
        OptimumPoint = axes.PointOf(optimum.AsSpan()).Freeze();
        withBudget = new(() => AddBudget(new(Constrained), 0));
    }

    /// <summary>The model as read, relaxed if the run relaxes it.</summary>
    public LinearModel Model { get; }

    public AxisSet Axes { get; }

    public RegionSettings Settings { get; }

    public Objective Objective { get; }

    public double Budget { get; }

    public ImmutableArray<double> OptimumPoint { get; }

    /// <summary>
    /// The model with variables fixed, a row for each limit, and the objective in its form for a solver.
    /// </summary>
    public LinearModel Constrained { get; }

    /// <summary><see cref="Constrained"/> with the budget as its last row.</summary>
    public LinearModel WithBudget => withBudget.Value;

    /// <summary>
    /// <see cref="WithBudget"/> with a hair of room at the budget and the fixed values, well inside the verifier's
    /// tolerance. Both come from a solver, whose noise can otherwise leave the region empty.
    /// </summary>
    public LinearModel WithRoom()
    {
        const double Room = 1e-8;
        var draft = new ModelDraft(Constrained);
        foreach (var j in Settings.Fixed.Where(j => !Model.IsInteger[j]))
        {
            var room = 10 * Room * Math.Max(1, Math.Abs(draft.Lower[j]));
            (draft.Lower[j], draft.Upper[j]) = (draft.Lower[j] - room, draft.Upper[j] + room);
        }
        return AddBudget(draft, Room);
    }

    /// <summary>The first way in which the values leave the region; null if there is none.</summary>
    public string? FaultOf(ReadOnlySpan<double> values)
    {
        if (Verifier.FaultOf(Constrained, values) is { } fault)
            return fault;
        var value = Objective.ValueOf(values);
        return
            Objective.Sign(Model) * (value - Budget)
            <= Verifier.Tolerance * Math.Max(Objective.SizeOf(values), Math.Abs(Budget))
            ? null
            : FormattableString.Invariant($"its objective {value} is beyond the budget {Budget}");
    }

    private LinearModel AddBudget(ModelDraft draft, double room)
    {
        var limit = Objective.ToSolver(Budget);
        draft.AddDense(Objective.SolverCosts.AsSpan());
        draft.EndRow(double.NegativeInfinity, limit + room * Math.Max(1, Math.Abs(limit)), "budget");
        return draft.Build();
    }
}
