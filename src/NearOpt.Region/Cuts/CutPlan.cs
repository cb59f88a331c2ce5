namespace NearOpt.Region;

/// <summary>What all workers share for searching one region by cuts. Costs are those of <see cref="Parts"/>.</summary>
internal sealed class CutPlan
{
    // The perturbed costs must not move a plane by more than this share of the room under the budget. Outside the
    // limits, they would drown in rounding or change the answer.
    private const double PerturbedShare = 2e-8;
    private const double LeastPerturbation = 1e-13;
    private const double MostPerturbation = 1e-7;

    // An evaluated cost is off by about twice the perturbation's share, but never by less than rounding, and never by
    // more than a hundredth of what the verifier allows.
    private const double NoiseInRoom = 5e-8;
    private const double LeastNoise = 1e-11;
    private const double MostNoise = 1e-8;

    public CutPlan(SearchSetup setup, ImmutableArray<int> design)
    {
        var shape = setup.Shape;
        var anchor = setup.Anchor.Values;
        Setup = setup;
        Parts = Decomposition.Of(WithOwnCosts(shape), design);
        var cost = CostOf(anchor);
        Anchor = Evaluation.WithoutSlope(Parts.DesignOf(anchor), cost);
        Budget = Math.Max(cost, Parts.CostOf(shape.Budget));
        (Axes, Origin) = Parts.Restrict(shape.Axes);

        var activity = Math.Max(1, Parts.ActivityOf(anchor.AsSpan()));
        Perturbation = Math.Clamp(PerturbedShare * Room / activity, LeastPerturbation, MostPerturbation);

        CostNoise = Math.Clamp(NoiseInRoom * Room, LeastNoise * Math.Abs(Budget), MostNoise * Math.Abs(Budget));
    }

    public SearchSetup Setup { get; }

    public Decomposition Parts { get; }

    public double Budget { get; }

    /// <summary>The cheapest design in the region. Its slope is not known.</summary>
    public Evaluation Anchor { get; }

    public double Room => Budget - Anchor.Cost;

    /// <summary>
    /// The dispatch's costs move by about this much, so that ties between them do not stall the simplex.
    /// </summary>
    public double Perturbation { get; }

    /// <summary>An evaluated cost is not more exact than this.</summary>
    public double CostNoise { get; }

    /// <summary>The axes over the design's variables.</summary>
    public AxisSet Axes { get; }

    /// <summary>The axes' values for a design of all zeros: what fixed variables add to them.</summary>
    public ImmutableArray<double> Origin { get; }

    public double CostOf(ImmutableArray<double> values) => Parts.CostOf(Setup.Shape.Objective.ValueOf(values.AsSpan()));

    /// <summary>The design's verified solution; null if it has none, or the allowance runs out.</summary>
    public Answer? Realise(CostSurface surface, double[] design, Allowance allowance)
    {
        var answer = surface.Solve(design, allowance with { Work = long.MaxValue }) is { } values
            ? Verified(values)
            : null;
        return answer?.IsSolved == true ? answer : null;
    }

    // The model itself where nothing constrains it further, so that its decomposition is made once.
    private static LinearModel WithOwnCosts(RegionShape shape) =>
        shape.Settings is { Fixed: [], Limits: [] }
            ? shape.Model
            : shape.Constrained.With(shape.Model.Sense, shape.Model.Constant, costs: shape.Model.Costs);

    // Tidying a variable can upset a row in which it has a large coefficient.
    private Answer Verified(double[] values) =>
        Answer.CheckTidied(Setup.Shape, values) is { IsSolved: true } tidy ? tidy : Answer.Check(Setup.Shape, values);
}
