using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NearOpt.Infrastructure;

/// <summary>Finds exact names in a list: by scanning at first, and by a table once many have been asked for.</summary>
internal sealed class NameIndex(string[] names)
{
    // Making the table takes about as long as this many scans.
    private const int MostScans = 16;

    private static readonly ConditionalWeakTable<string[], NameIndex> OfLists = [];

    private readonly Lazy<Dictionary<string, int>> positions = new(() => Tabulate(names));
    private int lookups;

    /// <summary>The position of a name in a list of unique names; -1 if it is not there.</summary>
    public static int Find(string name, ImmutableArray<string> names) =>
        OfLists.GetValue(ImmutableCollectionsMarshal.AsArray(names)!, list => new(list)).Find(name);

    private static Dictionary<string, int> Tabulate(string[] names)
    {
        var table = new Dictionary<string, int>(names.Length);
        foreach (var (position, name) in names.Index())
            table.TryAdd(name, position);
        return table;
    }

    private int Find(string name) =>
        Interlocked.Increment(ref lookups) <= MostScans
            ? Array.IndexOf(names, name)
            : positions.Value.GetValueOrDefault(name, -1);
}
