namespace NearOpt.SearchSpaces;

/// <summary>
/// How positions are kept apart from what has been found, and how that changes when a batch brings nothing new. At
/// first a clearance does. That fails where positions close to a plan turn into the same plan, as by rounding. From then
/// on each such position counts as taken.
/// </summary>
internal sealed class Separation(IRegion region, MethodContext context)
{
    // Alternatives keep this share of the region's extent apart, or less if that many would not fit along one line.
    private const double MostClearance = 0.1;

    // Fruitless positions slow every evaluation, and old ones matter least.
    private const int MostFruitless = 200;

    private readonly List<ImmutableArray<double>> fruitless = [];
    private double clearance = Math.Min(MostClearance, 0.5 / context.Alternatives);
    private bool avoidsFruitless;

    public SearchSpace SpaceOf(IEncoding encoding, int wanted = 1, IReadOnlyList<double[]>? starts = null)
    {
        var taken = region.Found.Concat(avoidsFruitless ? fruitless.TakeLast(MostFruitless) : []);
        return new(encoding, taken, context, clearance) { Wanted = wanted, Starts = starts ?? [] };
    }

    /// <summary>Notes the point of a feasible position that gave no new plan.</summary>
    public void WasFruitless(double[] point) => fruitless.Add([.. point]);

    /// <summary>Call it after a batch without a new plan.</summary>
    public void Stalled()
    {
        clearance /= 2;
        avoidsFruitless = fruitless.Count > 0;
    }
}
