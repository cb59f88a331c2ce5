namespace NearOpt.SearchSpaces;

/// <summary>
/// How positions are kept apart from what has been found. The run's fitness rule always ranks them, outside a clearance
/// around each plan. Positions close to a plan can turn into the same plan, as by rounding, so each such position
/// counts as taken too, and the clearance grows until there is no room left outside it.
/// </summary>
internal sealed class Separation(IRegion region, MethodContext context)
{
    // Alternatives keep this share of the region's extent apart, or less if that many would not fit along one line.
    private const double FirstClearance = 0.1;

    // Fruitless positions slow every evaluation, and old ones matter least.
    private const int MostFruitless = 200;

    private readonly List<ImmutableArray<double>> fruitless = [];
    private double clearance = Math.Min(FirstClearance, 0.5 / context.Alternatives);
    private bool hasStalled;
    private bool hadRoom;

    public SearchSpace SpaceOf(IEncoding encoding, int wanted = 1, IReadOnlyList<double[]>? starts = null)
    {
        var taken = region.Found.Concat(hasStalled ? fruitless.TakeLast(MostFruitless) : []);
        return new(encoding, taken, context, clearance) { Wanted = wanted, Starts = starts ?? [] };
    }

    /// <summary>Notes the point of a feasible position that gave no new plan.</summary>
    public void WasFruitless(double[] point)
    {
        fruitless.Add([.. point]);
        hadRoom = true;
    }

    /// <summary>Call it after a batch without a new plan.</summary>
    public void Stalled()
    {
        clearance = hadRoom ? 2 * clearance : clearance / 2;
        (hasStalled, hadRoom) = (true, false);
    }
}
