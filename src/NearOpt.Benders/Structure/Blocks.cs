namespace NearOpt.Benders;

/// <summary>
/// Finds the parts of a presolved model that can be solved apart once its design is fixed, such as weeks, scenarios or
/// periods. It reads only the matrix. A few long rows may still tie them, and a long time series is cut into stretches.
/// </summary>
internal sealed class Blocks(LinearModel model, ImmutableArray<int> design, BendersTuning tuning)
{
    // Longer than any one period's balance.
    private const int LongRow = 100;

    private readonly int[] inDesign = Positions.Of(design, model.VariableCount);

    private ImmutableArray<int> Dispatch =>
        [.. Enumerable.Range(0, model.VariableCount).Where(j => inDesign[j] < 0 && model.Lower[j] != model.Upper[j])];

    private HashSet<int> LongRows =>
        [
            .. Enumerable
                .Range(0, model.RowCount)
                .Where(row => LengthOf(row) >= LongRow)
                .OrderByDescending(LengthOf)
                .Take(tuning.MostLinkingRows),
        ];

    /// <summary>There is one block unless the model falls well apart.</summary>
    public Partition Find()
    {
        var apart = Apart();
        if (apart?.Blocks.Length >= tuning.FewestLinkedBlocks)
            return apart;
        ImmutableArray<int> boundaries = [.. Boundaries().Distinct()];
        var cut = boundaries.IsEmpty ? null : new Blocks(model, [.. design.Concat(boundaries).Order()], tuning).Apart();
        return cut?.Blocks.Length >= tuning.FewestLinkedBlocks
            ? cut with
            {
                BoundaryCount = boundaries.Length,
            }
            : apart ?? new(model, design, [Dispatch]);
    }

    private Partition? Apart() => Split(ignored: [], fewestBlocks: 2) ?? Split(LongRows, tuning.FewestLinkedBlocks);

    private Partition? Split(HashSet<int> ignored, int fewestBlocks)
    {
        var all = Dispatch;
        var blocks = Gather(Components(all, ignored), all.Length);
        var isEven = blocks.All(block => block.Length <= tuning.LargestBlockShare * all.Length);
        return isEven && blocks.Length >= fewestBlocks ? new(model, design, blocks) : null;
    }

    // Each series gets its share of the blocks, and a cut makes up to two. A third is left for what is not in a series.
    private IEnumerable<int> Boundaries()
    {
        var (all, ignored) = (Dispatch, LongRows);
        var chronology = new Chronology(new(model, all, ignored), tuning);
        return Components(all, ignored)
            .Select(series =>
                (series.Key, Cuts: (int)Math.Round(tuning.MostBlocks / 3.0 * series.Count() / all.Length))
            )
            .Where(series => series.Cuts > 0)
            .SelectMany(series => chronology.Boundaries(series.Key, series.Cuts));
    }

    private int LengthOf(int row) => model.Rows.ColumnsOf(row).Length - Positions.Count(model.Rows, row, inDesign);

    // In the order of their first variables, which is mostly that of time.
    private IEnumerable<IGrouping<int, int>> Components(ImmutableArray<int> variables, HashSet<int> ignored)
    {
        var sets = new DisjointSets(model.VariableCount);
        for (var row = 0; row < model.RowCount; row++)
        {
            var first = -1;
            foreach (var j in ignored.Contains(row) ? [] : model.Rows.ColumnsOf(row))
            {
                if (inDesign[j] < 0)
                    sets.Join(j, first = first < 0 ? j : first);
            }
        }
        return variables.GroupBy(sets.RootOf);
    }

    // Each block adds a cut to every step, so small neighbours are solved together.
    private ImmutableArray<ImmutableArray<int>> Gather(IEnumerable<IGrouping<int, int>> components, int total)
    {
        var least = Math.Max(tuning.SmallestBlock, total / tuning.MostBlocks);
        List<List<int>> blocks =
        [
            [],
        ];
        var left = total;
        foreach (var component in components)
        {
            if (blocks[^1].Count >= least && left >= least)
                blocks.Add([]);
            blocks[^1].AddRange(component);
            left -= component.Count();
        }
        return [.. blocks.Select(block => block.Order().ToImmutableArray())];
    }
}
