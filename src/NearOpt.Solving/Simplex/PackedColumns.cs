using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>Sparse columns in arrays that are reused from one factorisation to the next.</summary>
internal sealed class PackedColumns
{
    public int[] Starts { get; private set; } = new int[64];

    public int[] Indices { get; private set; } = new int[256];

    public double[] Values { get; private set; } = new double[256];

    public int Count { get; private set; }

    public int Entries { get; private set; }

    public void Clear() => Count = Entries = 0;

    /// <summary>Adds an entry to the column that the next <see cref="EndColumn"/> closes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (Entries == Indices.Length)
            Reserve(Count, Entries + 1);
        Indices[Entries] = index;
        Values[Entries++] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndColumn()
    {
        if (Count + 2 > Starts.Length)
            Reserve(Count + 1, Entries);
        Starts[++Count] = Entries;
    }

    /// <summary>Becomes the transpose of a square matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transpose(PackedColumns source)
    {
        Reserve(source.Count + 1, source.Entries);
        (Count, Entries) = (source.Count, source.Entries);
        var (starts, from) = (Starts, source.Indices);
        Array.Clear(starts, 0, Count + 2);
        for (var k = 0; k < Entries; k++)
            starts[from[k] + 2]++;
        for (var i = 2; i <= Count; i++)
            starts[i] += starts[i - 1];
        for (var j = 0; j < Count; j++)
        {
            for (int k = source.Starts[j], end = source.Starts[j + 1]; k < end; k++)
            {
                var place = starts[from[k] + 1]++;
                (Indices[place], Values[place]) = (j, source.Values[k]);
            }
        }
    }

    private void Reserve(int columns, int entries)
    {
        if (Starts.Length <= columns)
            Starts = Grown(Starts, columns + 1);
        if (Indices.Length < entries)
            (Indices, Values) = (Grown(Indices, entries), Grown(Values, entries));

        static T[] Grown<T>(T[] array, int length)
        {
            Array.Resize(ref array, 2 * length);
            return array;
        }
    }
}
