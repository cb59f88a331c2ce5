namespace NearOpt.Region;

/// <summary>The region of a model that is more than linear, restated as that of an LP or a MILP.</summary>
internal sealed class BridgedRegion
{
    private readonly ImmutableArray<double> optimum;

    /// <param name="written">The region as the user defined it.</param>
    /// <param name="anchor">Its cheapest solution.</param>
    /// <param name="solver">For deriving big-Ms.</param>
    /// <param name="limits">Bind those solves.</param>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    public BridgedRegion(RegionShape written, ImmutableArray<double> anchor, ISolverBackend solver, Limits limits)
    {
        var room = Math.Abs(written.Budget - written.Objective.ValueOf(anchor.AsSpan()));
        Model = BridgedModel.Around(written.Model, anchor, written.Budget, solver, limits);
        optimum = Model.Lift(anchor);

        var settings = written.Settings;

        // All optima of a convex model agree on what is squared. A solver's tolerance would let that drift by its root.
        if (!written.Model.IsDiscrete() && room <= written.Objective.RoundingAt(anchor.AsSpan()))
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
            Fixed = [.. settings.Fixed.Union(Model.Squared).Order()],
        };
}
