namespace NearOpt.Benders;

/// <summary>Maps from a model's variables to their positions in a part of it, or to -1.</summary>
internal static class Positions
{
    public static int[] Of(ImmutableArray<int> part, int variableCount)
    {
        var positions = Arrays.Filled(variableCount, -1);
        for (var k = 0; k < part.Length; k++)
            positions[part[k]] = k;
        return positions;
    }

    /// <summary>Each variable's block, or -1.</summary>
    public static int[] BlockOf(ImmutableArray<ImmutableArray<int>> blocks, int variableCount)
    {
        var blockOf = Arrays.Filled(variableCount, -1);
        foreach (var (block, variables) in blocks.Index())
        {
            foreach (var j in variables)
                blockOf[j] = block;
        }
        return blockOf;
    }

    /// <summary>How many of a row's variables are in the part.</summary>
    public static int Count(SparseMatrix rows, int row, int[] positions)
    {
        var count = 0;
        foreach (var j in rows.ColumnsOf(row))
            count += positions[j] >= 0 ? 1 : 0;
        return count;
    }

    /// <summary>Adds the terms of a row that are in the part.</summary>
    public static void AddTerms(this ModelDraft draft, SparseMatrix rows, int row, int[] positions, double factor = 1)
    {
        for (var k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (positions[rows.Columns[k]] >= 0)
                draft.AddTerm(positions[rows.Columns[k]], factor * rows.Values[k]);
        }
    }
}
