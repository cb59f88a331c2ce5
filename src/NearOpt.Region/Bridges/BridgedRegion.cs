namespace NearOpt.Region;

/// <summary>The region of a model that is more than linear, restated as that of an LP or a MILP.</summary>
internal sealed class BridgedRegion
{
    private readonly ImmutableArray<double> optimum;

    /// <param name="written">The region as the user defined it.</param>
    /// <param name="anchor">Its cheapest solution.</param>
    /// <param name="solver">For deriving big-Ms.</param>
    /// <param name="cancellation">Stops those solves.</param>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    public BridgedRegion(
        RegionShape written,
        ImmutableArray<double> anchor,
        ISolverBackend solver,
        CancellationToken cancellation
    )
    {
        var room = Math.Abs(written.Budget - written.Objective.ValueOf(anchor.AsSpan()));
        Model = new(written.Model, Fineness.ForSearches(anchor, room), smooth => new DerivedBigMs(
            written.Model,
            smooth,
            written.Budget,
            solver,
            cancellation
        ));
        optimum = Model.Lift(anchor);

        // Cuts would take the model apart, and so miss the tangents.
        var wantsCuts = written.Settings.Resolve is ResolveMode.Auto or ResolveMode.Cuts;
        var settings = wantsCuts ? written.Settings with { Resolve = ResolveMode.Dual } : written.Settings;

        // All optima of a convex model agree on what is squared. A solver's tolerance would let that drift by its root.
        if (!written.Model.IsDiscrete() && room <= written.Objective.NoiseAt(anchor.AsSpan()))
            settings = HoldingSquares(settings);
        Shape = new(Model.Linear, written.Axes, settings, optimum, written.Budget);
    }

    public BridgedModel Model { get; }

    /// <summary>Over <see cref="BridgedModel.Linear"/>, with the same axes, limits and budget.</summary>
    public RegionShape Shape { get; }

    /// <summary>
    /// A linear region that is unbounded in just the same directions. A square outgrows any linear saving, so nothing
    /// that is squared can move without end.
    /// </summary>
    public RegionShape WithSquaresHeld() =>
        new(Model.Linear, Shape.Axes, HoldingSquares(Shape.Settings), optimum, Shape.Budget);

    private RegionSettings HoldingSquares(RegionSettings settings) =>
        settings with
        {
            Fixed = [.. settings.Fixed.Union(Model.Parabolas.Select(parabola => parabola.Argument)).Order()],
        };
}
