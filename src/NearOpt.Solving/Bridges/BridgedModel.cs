namespace NearOpt.Infrastructure;

/// <summary>
/// A model rewritten as an LP or a MILP. Its own variables and rows come first and keep their positions. It does not
/// change, so workers share it.
/// </summary>
public sealed class BridgedModel
{
    private readonly LinearModel written;
    private readonly List<IBridge> bridges = [];

    /// <param name="written">With a convex objective.</param>
    /// <param name="fineness">Of the quadratic costs.</param>
    /// <param name="bigMsOf">Gets the model with its costs rewritten and without its choices.</param>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    internal BridgedModel(LinearModel written, Fineness fineness, Func<BridgedModel, IBigMs> bigMsOf)
    {
        this.written = written;
        var draft = new ModelDraft(written);
        Parabolas = QuadraticBridge.Add(draft, written, fineness);
        bridges.AddRange(Parabolas);
        Linear = Build(draft);
        if (!written.HasChoices())
            return;

        using var bigMs = bigMsOf(this);
        foreach (var semi in written.SemiContinuousVariables)
            bridges.Add(new SemiContinuousBridge(draft, semi, written.IsInteger[semi.Variable], bigMs));
        foreach (var set in written.SpecialOrderedSets)
            bridges.Add(new SosBridge(draft, set, bigMs));
        foreach (var row in written.IndicatorRows)
            bridges.Add(new IndicatorBridge(draft, row, bigMs));
        Linear = Build(draft);
    }

    /// <summary>What a solver from <see cref="Over"/> is given.</summary>
    public LinearModel Linear { get; }

    /// <summary>The variables of <see cref="Linear"/> whose squares are costs.</summary>
    public IEnumerable<int> Squared => Parabolas.Select(parabola => parabola.Argument);

    private ImmutableArray<Parabola> Parabolas { get; }

    /// <summary>A rewriting that is exact at one solution, and loses none that is as good as a cutoff.</summary>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    public static BridgedModel Around(
        LinearModel written,
        ImmutableArray<double> centre,
        double cutoff,
        ISolverBackend solver,
        Limits limits
    )
    {
        var room = Math.Abs(cutoff - new Objective(written).ValueOf(centre.AsSpan()));
        return new(written, Fineness.ForSearches(centre, room), BigMsOf);

        IBigMs BigMsOf(BridgedModel smooth) => new DerivedBigMs(written, smooth, cutoff, solver, limits);
    }

    /// <summary>A solver for <see cref="Linear"/>, and for models that add variables and rows to it.</summary>
    public BridgedSolver Over(ISolverBackend solver) => new(solver, Parabolas);

    /// <summary>A solution of the model as written, followed by its helper variables.</summary>
    public ImmutableArray<double> Lift(ImmutableArray<double> values)
    {
        var lifted = new double[Linear.VariableCount];
        values.CopyTo(lifted);
        foreach (var bridge in bridges)
            bridge.Complete(lifted);
        return lifted.Freeze();
    }

    /// <summary>A solution of <see cref="Linear"/> without its helper variables. It still needs verifying.</summary>
    public ImmutableArray<double> Strip(ImmutableArray<double> values) => values[..written.VariableCount];

    private LinearModel Build(ModelDraft draft)
    {
        var atOrigins = Parabolas.Sum(parabola => parabola.Square.Weight * Math.Pow(parabola.Square.Origin, 2));
        return draft.Build().With(written.Sense, written.Constant - Objective.Sign(written) * atOrigins);
    }
}
