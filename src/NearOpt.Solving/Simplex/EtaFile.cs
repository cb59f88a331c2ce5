using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// The product-form updates of a basis since its factorisation. Their entries are also linked by position, so that a
/// transposed solve touches only those that its few non-zeros meet (Hall and McKinnon's hyper-sparse BTRAN).
/// </summary>
internal sealed class EtaFile(int size)
{
    /// <summary>Beyond this many, rounding errors pile up.</summary>
    public const int MostUpdates = 1000;

    private readonly PackedColumns etas = new();
    private readonly int[] pivots = new int[MostUpdates];
    private readonly double[] inversePivots = new double[MostUpdates];

    // Each update's column times the vector of a transposed solve.
    private readonly double[] products = new double[MostUpdates];

    // For each position its latest entry, and for each entry its update and the entry before it at that position.
    private readonly int[] latestEntry = Arrays.Filled(size, -1);
    private readonly List<(int Update, int Previous)> links = [];

    public int Count => etas.Count;

    /// <summary>The entries touched since the last <see cref="Clear"/>.</summary>
    public long Work { get; private set; }

    public void Clear()
    {
        etas.Clear();
        links.Clear();
        Array.Fill(latestEntry, -1);
        Work = 0;
    }

    /// <summary>Replaces the basic variable at a position by the one whose solved column is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int position, SparseVector column)
    {
        foreach (var p in column)
        {
            if (p == position || Math.Abs(column.Values[p]) <= SparseVector.Tiny)
                continue;
            links.Add((Count, latestEntry[p]));
            latestEntry[p] = etas.Entries;
            etas.Add(p, column.Values[p]);
        }
        pivots[Count] = position;
        inversePivots[Count] = 1 / column.Values[position];
        etas.EndColumn();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(SparseVector vector)
    {
        var values = vector.Values;
        for (var update = 0; update < Count; update++)
        {
            var position = pivots[update];
            if (Math.Abs(values[position]) <= SparseVector.Tiny)
                continue;
            values[position] *= inversePivots[update];
            Work += vector.Subtract(etas, update, values[position]);
        }
        Work += Count / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ApplyTransposed(SparseVector vector)
    {
        var values = vector.Values;
        foreach (var position in vector)
            Spread(position, values[position], Count);
        for (var update = Count - 1; update >= 0; update--)
        {
            var position = pivots[update];
            var before = values[position];
            if (before == 0 && products[update] == 0)
                continue;
            var rest = before - products[update];
            var after = Math.Abs(rest) > SparseVector.Tiny ? rest * inversePivots[update] : 0;
            products[update] = 0;
            vector.Set(position, after);
            if (after != before)
                Spread(position, after - before, update);
        }
        Work += Count / 2;
    }

    // Passes a change of the vector on to the updates that are still to come.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spread(int position, double change, int end)
    {
        for (var entry = latestEntry[position]; entry >= 0; Work += 3)
        {
            var (update, previous) = links[entry];
            if (update < end)
                products[update] += etas.Values[entry] * change;
            entry = previous;
        }
    }
}
