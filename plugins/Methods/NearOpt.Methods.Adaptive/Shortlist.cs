using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

/// <summary>
/// Searches many vertices without offering them, and then offers those that cover best. Each search's weights and point
/// are in the region's record, so a solution that is not held, as after a resume, is found again by one more search.
/// </summary>
internal sealed class Shortlist(IRegion region, MethodContext context)
{
    // The whole solutions that are held take up to 256 MB.
    private const int MostValues = 32_000_000;

    // Apart from the streams of the searches, which are numbered from zero.
    private const long SelectionStream = -1;

    private readonly Dictionary<ImmutableArray<double>, SearchResult> held = [];

    /// <summary>Brings the run's searches up to <paramref name="total"/>.</summary>
    public void Search(int total)
    {
        var mostHeld = MostValues / Math.Max(1, region.Model.VariableCount);
        foreach (var result in Refinement.SearchVertices(region, context, Math.Max(0, total - region.Searches.Count)))
        {
            if (result.Solution is { } solution && held.Count < mostHeld)
                held[solution.Point] = result;
        }
    }

    /// <summary>The vertices that widen the hull of the plans, each the one that widens it most.</summary>
    /// <param name="plans">It must grow as the host accepts them.</param>
    public IEnumerable<SearchResult> BestFirst(IEnumerable<ImmutableArray<double>> plans)
    {
        SearchRecord[] vertices = [.. region.Searches.Where(search => !search.Weights.IsEmpty)];
        if (vertices.Length == 0)
            yield break;
        var frame = Frame.Around(region.Axes, [.. plans, .. vertices.Select(vertex => vertex.Point)]);
        var cover = new GreedyCover(
            [.. vertices.Select(vertex => frame.Place(vertex.Point))],
            [.. plans.Select(frame.Place)],
            context.CreateRandom(SelectionStream)
        );
        while (cover.TakeBest() is { } index)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var vertex = vertices[index];
            if (!region.IsNew(vertex.Point.AsSpan()))
                continue;
            var foundBefore = region.Found.Count;
            yield return held.GetValueOrDefault(vertex.Point) ?? region.Search(vertex.Weights.AsSpan());
            if (region.Found.Count > foundBefore)
                cover.Keep(frame.Place(region.Found[^1]));
        }
    }
}
