namespace NearOpt.Formats;

/// <summary>Positions by case-sensitive name, looked up without making a string.</summary>
internal sealed class NameIndex
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> positions;

    public NameIndex(int capacity = 0) =>
        positions = new Dictionary<string, int>(capacity).GetAlternateLookup<ReadOnlySpan<char>>();

    public bool Contains(ReadOnlySpan<char> name) => positions.ContainsKey(name);

    public bool TryFind(ReadOnlySpan<char> name, out int position) => positions.TryGetValue(name, out position);

    public void Set(string name, int position) => positions.Dictionary[name] = position;

    /// <summary>False when the name is taken.</summary>
    public bool TryAdd(string name, int position) => positions.Dictionary.TryAdd(name, position);
}
