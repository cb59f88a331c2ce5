using System.Runtime.InteropServices;

namespace NearOpt.Formats;

/// <summary>What a file has said about one variable so far. A null bound was not given.</summary>
internal record struct VariableEntry(string Name, long Line)
{
    public double Cost { get; set; }

    public double? Lower { get; set; }

    public double? Upper { get; set; }

    public bool IsInteger { get; set; }
}

/// <summary>The variables of a file, in order of first mention.</summary>
internal sealed class VariableTable(LineReader lines)
{
    private readonly List<VariableEntry> entries = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> positions = new Dictionary<
        string,
        int
    >(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public int Count => entries.Count;

    /// <summary>Valid until the next variable is added.</summary>
    public ref VariableEntry this[int index] => ref CollectionsMarshal.AsSpan(entries)[index];

    public bool Contains(ReadOnlySpan<char> name) => positions.ContainsKey(name);

    public int FindOrAdd(ReadOnlySpan<char> name)
    {
        if (positions.TryGetValue(name, out var index))
            return index;
        if (name.Length > Limits.NameLength)
            throw lines.Error(
                $"the name {Words.Quote(name)} is longer than the limit of {Limits.NameLength} characters. Shorten it."
            );
        entries.Add(new(name.ToString(), lines.Number));
        return positions.Dictionary[entries[^1].Name] = Count - 1;
    }

    public void SetLower(int index, double value) =>
        this[index].Lower = Numbers.AsBound(value) is var bound and not double.PositiveInfinity
            ? bound
            : throw Unreachable(index, "a lower bound of +infinity");

    /// <summary>
    /// Also moves the variable's line here, where a message about a negative upper bound should point.
    /// </summary>
    public void SetUpper(int index, double value)
    {
        this[index].Upper = Numbers.AsBound(value) is var bound and not double.NegativeInfinity
            ? bound
            : throw Unreachable(index, "an upper bound of -infinity");
        this[index].Line = lines.Number;
    }

    public ImmutableArray<T> Select<T>(Func<VariableEntry, T> field) => entries.Select(field).ToArray().Freeze();

    private InputException Unreachable(int index, string what) =>
        lines.Error(
            $"{Words.Quote(this[index].Name)} has {what}, which no value can meet. Correct it; sizes from 1e20 count as infinite."
        );
}
