namespace NearOpt.Region;

/// <summary>Checks what a method asks for, and states it as a query over the unscaled axes.</summary>
internal sealed class QueryMaker(SearchSetup setup, AxisScaling scaling)
{
    // From this many entries on, proving the last of a gain takes nearly all of a search's time.
    private const int FewestEntriesForRoughSearches = 2000;
    private const double RoughTolerance = 0.2;

    private readonly RegionShape shape = setup.Shape;
    private double tolerance = setup.Shape.Settings.Tolerance;

    /// <summary>Whether lean plans are asked for roughly.</summary>
    public bool IsRough { get; private set; }

    public void AllowRoughSearches()
    {
        if (shape.Model.Rows.Values.Length <= FewestEntriesForRoughSearches)
            return;
        if (shape.Model.IsDiscrete())
            tolerance = Math.Max(tolerance, RoughTolerance);

        // The waste that a rough plan may have must stand out from what the verifier lets pass at the budget.
        var hasRoom = Query.RoughWaste * setup.Room > Tolerances.Verification * Math.Abs(shape.SolverBudget);
        IsRough = hasRoom && shape.Settings.Lean && shape.Model.IsLinear;
    }

    public Query WeightedSum(ReadOnlySpan<double> weights)
    {
        var usable = Usable(weights);
        var isUnbounded = !shape.Settings.Lean && weights.ContainsAnyExcept(0) && !usable.AsSpan().ContainsAnyExcept(0);
        var goal = new Goal(usable) { IsUnbounded = isUnbounded };
        return For(goal) with { IsRough = IsRough && setup.Reducible(goal) is > 0 and < double.PositiveInfinity };
    }

    public Query Minimax(IReadOnlyList<AffineTerm> terms)
    {
        var sparse = terms.Select(term => SparseTerm.Of(Usable(term.Weights.AsSpan()), term.Constant));
        return OfGroups([
            [.. sparse],
        ]);
    }

    /// <summary>Each absolute value is the larger of two terms.</summary>
    public Query Nearest(ReadOnlySpan<double> target, ReadOnlySpan<double> weights)
    {
        var aim = scaling.Checked(target, "target");
        var sizes = scaling.Checked(weights, "weight");
        if (sizes.Any(size => size < 0))
            throw new ArgumentException("it gave a negative weight for a distance");
        var counted = Enumerable.Range(0, aim.Length).Where(axis => sizes[axis] > 0);
        return OfGroups([.. counted.Select(axis => ImmutableArray.Create(Side(axis, 1), Side(axis, -1)))]);

        SparseTerm Side(int axis, double sign) =>
            new([axis], [sign * sizes[axis] / scaling.Axes[axis].Scale], -sign * sizes[axis] * aim[axis]);
    }

    // What a search would add to an axis, trimming would take away again.
    private ImmutableArray<double> Usable(ReadOnlySpan<double> weights)
    {
        var usable = scaling.Usable(weights);
        return shape.Settings.Lean ? [.. usable.Select(weight => Math.Max(0, weight))] : usable;
    }

    private Query OfGroups(ImmutableArray<ImmutableArray<SparseTerm>> groups) =>
        For(new(new double[shape.Axes.Count].Freeze()) { Groups = groups });

    private Query For(Goal goal) => new(Purpose.Search, goal) { Tolerance = tolerance };
}
