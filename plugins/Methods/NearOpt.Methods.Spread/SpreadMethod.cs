namespace NearOpt.Methods.Spread;

/// <summary>
/// Farthest-point selection that solves for little more than it shows. A candidate is shown as soon as it lies far from
/// all earlier plans, and what counts as far shrinks with each solve that brings none.
/// </summary>
[Method(
    "spread",
    "Finds plans that lie far apart, with few solves to spare.",
    ScalesAxes = true,
    EstimatesRanges = true
)]
internal sealed class SpreadMethod : IMethod
{
    // As a share of an axis's range. Ten lean plans are seldom further apart than this.
    private const double FirstDistance = 0.4;
    private const double Shrinkage = 0.9;

    // After this many fruitless solves in a row, the farthest candidate is far enough.
    private const int SolvesToSettle = 6;

    // About as many as a run's default patience allows.
    private const int SolvesToGiveUp = 28;

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        region.AllowRoughSearches();
        var separation = new Separation(region);
        var candidates = new Candidates(region, separation);
        var rounds = new Rounds(region, context, separation, candidates);
        var (far, fruitless) = (FirstDistance, 0);
        while (fruitless < SolvesToGiveUp)
        {
            foreach (var solved in rounds.Next(far, mayMix: fruitless == 0 || !rounds.HasJustMixed))
            {
                candidates.Add(solved);
                if (++fruitless >= SolvesToSettle)
                    far = Math.Min(far, candidates.FarthestDistance ?? far);

                var shownBefore = candidates.Shown.Count;
                foreach (var plan in candidates.Show(far, isReplay: rounds.IsReplaying))
                    yield return plan;
                if (candidates.Shown.Count > shownBefore)
                    fruitless = 0;
                else if (rounds.IsReplaying)
                    (far, fruitless) = (far * Shrinkage, Math.Min(fruitless, SolvesToGiveUp - 1));
                else
                    far *= Shrinkage;
            }
        }
    }
}
