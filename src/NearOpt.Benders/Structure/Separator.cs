namespace NearOpt.Benders;

/// <summary>
/// The fewest variables whose removal parts the first layer of a band from its last. By Menger's theorem they are as
/// many as there are disjoint paths across it, which augmenting paths find.
/// </summary>
internal sealed class Separator(DispatchGraph graph, List<List<int>> band)
{
    private const int Source = -1;

    private readonly HashSet<int> inner = [.. band.Skip(1).SkipLast(1).SelectMany(layer => layer)];
    private readonly HashSet<int> last = [.. band[^1]];

    // For each variable on a path, the one before it.
    private readonly Dictionary<int, int> before = [];

    /// <summary>Null if it takes more variables than this.</summary>
    public int[]? Find(int most)
    {
        for (var paths = 0; paths <= most; paths++)
        {
            var (reached, end) = Search();
            if (end is null)
                return
                [
                    .. before.Keys.Where(j => reached.ContainsKey(new(j, false)) && !reached.ContainsKey(new(j, true))),
                ];
            Augment(reached, end.Value);
        }

        return null;
    }

    // Breadth first through the residual graph. Each side that it reaches has the side that it came from.
    private (Dictionary<Side, Side> Reached, Side? End) Search()
    {
        var reached = band[1].ToDictionary(j => new Side(j, false), _ => new Side(Source, true));
        var queue = new Queue<Side>(reached.Keys);
        while (queue.TryDequeue(out var side))
        {
            if (side.IsExit && graph.NeighboursOf(side.Variable).Any(last.Contains))
                return (reached, side);
            foreach (var next in StepsFrom(side).Where(next => next.Variable != Source && reached.TryAdd(next, side)))
                queue.Enqueue(next);
        }

        return (reached, null);
    }

    private IEnumerable<Side> StepsFrom(Side side)
    {
        var isOnPath = before.TryGetValue(side.Variable, out var earlier);
        if (!side.IsExit)
            return [new(isOnPath ? earlier : side.Variable, true)];
        var onwards = graph.NeighboursOf(side.Variable).Where(inner.Contains).Select(j => new Side(j, false));
        return isOnPath ? onwards.Append(new(side.Variable, false)) : onwards;
    }

    private void Augment(Dictionary<Side, Side> reached, Side end)
    {
        for (var side = end; side.Variable != Source; side = reached[side])
        {
            if (side.IsExit)
                continue;
            if (reached[side].Variable == side.Variable)
                before.Remove(side.Variable);
            else
                before[side.Variable] = reached[side].Variable;
        }
    }

    /// <summary>A variable is split into an entry and an exit, with room for one path between them.</summary>
    private readonly record struct Side(int Variable, bool IsExit);
}
