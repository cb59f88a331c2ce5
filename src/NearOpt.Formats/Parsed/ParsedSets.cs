namespace NearOpt.Formats;

/// <summary>
/// The special ordered sets of a file. A file gives each member a weight, and only their order counts.
/// </summary>
internal sealed class ParsedSets(LineReader lines, VariableTable variables, WarningList warnings)
{
    private readonly List<Set> sets = [];

    public int Count => sets.Count;

    /// <summary>The number in a word such as <c>S2</c>; null for any other word.</summary>
    public static int? TypeOf(ReadOnlySpan<char> word) =>
        word is ['S' or 's', >= '0' and <= '9'] ? word[1] - '0' : null;

    /// <summary>Gives the new set's position.</summary>
    public int Add(string name, int type)
    {
        if (type is not (1 or 2))
            throw lines.Error($"special ordered sets of type {type} are not supported. Use S1 or S2.");
        sets.Add(new(name, type, lines.Number, []));
        return Count - 1;
    }

    /// <summary>A member without a weight follows those before it.</summary>
    public void AddMember(int set, int column, double? weight)
    {
        var weights = sets[set].Weights;
        if (!double.IsFinite(weight ?? 0))
            throw lines.Error($"the weight of {variables[column].Quoted} is infinite. Number the members 1, 2, 3.");
        if (!weights.TryAdd(column, weight ?? weights.Count + 1))
            throw lines.Error($"{variables[column].Quoted} is in the same set twice. List it once.");
    }

    public ImmutableArray<SpecialOrderedSet> Build() => [.. sets.Select(Build)];

    private SpecialOrderedSet Build(Set set)
    {
        if (set.Type == 2 && set.Weights.Values.Distinct().Count() < set.Weights.Count)
        {
            warnings.Add(
                set.Line,
                "members of this SOS2 have the same weight, so they were taken in the order of the file. "
                    + "Give each its own weight."
            );
        }
        return new(set.Name, set.Type, [.. set.Weights.OrderBy(member => member.Value).Select(member => member.Key)]);
    }

    private sealed record Set(string Name, int Type, long Line, OrderedDictionary<int, double> Weights);
}
