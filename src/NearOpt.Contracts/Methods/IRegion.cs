namespace NearOpt;

/// <summary>
/// All feasible solutions within the budget and the limits. Only the host implements it, and it may gain members. Use
/// it from one thread. Weights and points are in scaled units (see <see cref="Axis"/>). Weights that push along an open
/// axis are dropped.
/// </summary>
public interface IRegion
{
    /// <summary>The model, without integrality if the run relaxes it.</summary>
    LinearModel Model { get; }

    /// <summary>The axes, in the order of weights and points.</summary>
    ImmutableArray<Axis> Axes { get; }

    /// <summary>The optimum. It lies outside the region when it breaks a limit.</summary>
    Solution Optimum { get; }

    /// <summary>
    /// The optimum's point, then those of the alternatives so far. It grows as the host accepts candidates.
    /// </summary>
    IReadOnlyList<ImmutableArray<double>> Found { get; }

    /// <summary>Every search so far that had a solution, those before a resume included.</summary>
    IReadOnlyList<SearchRecord> Searches { get; }

    /// <summary>Those of <see cref="Searches"/> that have proven a half-space which holds the whole region.</summary>
    IEnumerable<SearchRecord> HalfSpaces =>
        Searches.Where(search => search.Weights.Any(weight => weight != 0) && double.IsFinite(search.Bound));

    /// <summary>The ends of the axes.</summary>
    IAxisRanges Ranges { get; }

    /// <summary>
    /// Whether the run wants lean plans. Every search's solution is then trimmed to the cheapest with no more of any
    /// axis, and negative weights are dropped, since trimming would undo what they add.
    /// </summary>
    bool IsLean => false;

    /// <summary>
    /// Whether a point differs from each of <see cref="Found"/> by more than solver noise, and by as much as the run's
    /// <c>distinct</c> asks.
    /// </summary>
    bool IsNew(ReadOnlySpan<double> point);

    /// <summary>
    /// Declares that the method needs good points, not proven ones. Later searches of a large MILP may then leave a
    /// fifth of their possible gain, whatever the run's tolerance, which can save nearly all of their time. Under <see
    /// cref="IsLean"/>, those of a large LP give any plan that goes well along their weights and is lean to 1% of the
    /// room under the budget. One that is slow to find such a plan gives the cheapest solution in its place.
    /// </summary>
    void AllowRoughSearches();

    /// <summary>An empty query, for a method that wants variables, rows or an objective of its own.</summary>
    RegionQuery CreateQuery() => throw new NotSupportedException();

    /// <summary>
    /// The general search, of which the others are short forms. Its solution is made the cheapest, or lean, only as far
    /// as that keeps the query's rows and its value. Its bound is in <see cref="SearchResult.Answer"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The query's objective falls without end.</exception>
    SearchResult Solve(RegionQuery query) => throw new NotSupportedException();

    /// <summary>Minimises the weighted sum of the axes.</summary>
    SearchResult Search(ReadOnlySpan<double> weights);

    /// <summary>
    /// Runs independent searches on all workers and yields their results in order. It reads ahead in
    /// <paramref name="weights"/>, which may be endless. Leaving the enumeration early discards the searches under way,
    /// and the workers' warm starts.
    /// </summary>
    IEnumerable<SearchResult> SearchEach(IEnumerable<ImmutableArray<double>> weights);

    /// <summary>
    /// Guesses the point of each search from what the region has learnt so far, in a small part of the search's time. A
    /// guess is hopeful, so it may lie outside the region. It is empty where the region has none.
    /// </summary>
    IEnumerable<ImmutableArray<double>> Predict(IEnumerable<ImmutableArray<double>> weights) =>
        weights.Select(_ => ImmutableArray<double>.Empty);

    /// <summary>Minimises the largest of several affine functions of the axes.</summary>
    SearchResult SearchMinimax(IReadOnlyList<AffineTerm> terms);

    /// <summary>
    /// Minimises <c>Σ weightᵢ·|yᵢ − targetᵢ|</c>, with no weight negative. On a MILP it repairs a fractional point.
    /// </summary>
    SearchResult SearchNearest(ReadOnlySpan<double> target, ReadOnlySpan<double> weights);

    /// <summary>
    /// Finds the cheapest solution with no more of any axis than <paramref name="ceiling"/>, and the smallest of
    /// several. It is rejected if the region has none.
    /// </summary>
    SearchResult SearchLean(ReadOnlySpan<double> ceiling) => throw new NotSupportedException();

    /// <summary>
    /// Verifies values for all variables that the method worked out itself. No solver is called until the result is
    /// yielded, when the host makes the plan the cheapest or lean.
    /// </summary>
    SearchResult Verify(ReadOnlySpan<double> values);
}

/// <summary>The function <c>Weights·y + Constant</c> of a point <c>y</c>.</summary>
/// <param name="Weights">One weight per axis.</param>
/// <param name="Constant">The value at the origin.</param>
public sealed record AffineTerm(ImmutableArray<double> Weights, double Constant);

/// <summary>
/// What is remembered of a search: a point in the region, and a half-space <c>Weights·y ≥ Bound</c> that holds all of
/// it.
/// </summary>
/// <param name="Weights">The weights as used; empty if the search was not for a weighted sum.</param>
/// <param name="Bound">Proven, so it allows for the tolerance and the MIP gap; minus infinity if nothing is.</param>
/// <param name="Point">The axis values of the solution.</param>
public sealed record SearchRecord(ImmutableArray<double> Weights, double Bound, ImmutableArray<double> Point);
