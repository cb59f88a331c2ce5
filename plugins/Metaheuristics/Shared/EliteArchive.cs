namespace NearOpt.Metaheuristics;

/// <summary>
/// What a search returns: for each subpopulation, the best that has led it, judged against the other answers. Centroids
/// are a blurred and moving view of the others, so the leaders of the last step alone can be close together. This
/// steers nothing.
/// </summary>
internal sealed class EliteArchive
{
    private readonly Individual[] kept;
    private readonly double[][][] rivals;
    private readonly Individual offer;

    public EliteArchive(ISearchSpace space, Individual[] leaders)
    {
        kept = [.. leaders.Select(leader => new Individual(space, [.. leader.Position]))];
        rivals = [.. kept.Select(own => kept.Where(other => other != own).Select(other => other.Point).ToArray())];
        offer = new(space, [.. leaders[0].Position]);
    }

    public IReadOnlyList<double[]> Positions => [.. kept.Select(answer => answer.Position)];

    public void Consider(Individual[] leaders)
    {
        for (var k = 0; k < kept.Length; k++)
        {
            offer.CopyFrom(leaders[k]);
            offer.Rate(rivals[k]);
            kept[k].Rate(rivals[k]);
            if (offer.Beats(kept[k]))
                kept[k].CopyFrom(offer);
        }
    }
}
