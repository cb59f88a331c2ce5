namespace NearOpt.Benders;

/// <summary>The free variables outside the design, joined by the rows that they share.</summary>
internal sealed class DispatchGraph
{
    private readonly SparseMatrix rows;
    private readonly SparseMatrix columns;
    private readonly bool[] isNode;
    private readonly IReadOnlySet<int> ignored;

    /// <param name="model">Presolved.</param>
    /// <param name="variables">The nodes.</param>
    /// <param name="ignored">Rows that join nothing.</param>
    public DispatchGraph(LinearModel model, IEnumerable<int> variables, IReadOnlySet<int> ignored)
    {
        rows = model.Rows;
        columns = rows.Transpose(model.VariableCount);
        this.ignored = ignored;
        isNode = new bool[model.VariableCount];
        foreach (var j in variables)
            isNode[j] = true;
    }

    /// <summary>A variable's neighbours, some of them more than once.</summary>
    public IEnumerable<int> NeighboursOf(int variable)
    {
        for (var link = columns.Starts[variable]; link < columns.Starts[variable + 1]; link++)
        {
            var row = columns.Columns[link];
            if (ignored.Contains(row))
                continue;
            for (var k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
            {
                if (isNode[rows.Columns[k]] && rows.Columns[k] != variable)
                    yield return rows.Columns[k];
            }
        }
    }

    /// <summary>The variables that can be reached from one, by their distance from it.</summary>
    public List<List<int>> LayersFrom(int start)
    {
        var isReached = new bool[isNode.Length];
        isReached[start] = true;
        var layers = new List<List<int>>();
        for (List<int> layer = [start]; layer.Count > 0; layer = [.. layer.SelectMany(NeighboursOf).Where(Reach)])
            layers.Add(layer);
        return layers;

        bool Reach(int variable) => !isReached[variable] && (isReached[variable] = true);
    }
}
