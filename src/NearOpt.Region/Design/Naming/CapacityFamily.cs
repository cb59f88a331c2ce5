using System.Text.RegularExpressions;

namespace NearOpt.Region;

/// <summary>Capacities that share a unit, as far as their names tell, and so may be summed.</summary>
internal sealed partial class CapacityFamily
{
    private readonly string[] words;
    private readonly int[] members;
    private readonly string[] indices;

    private CapacityFamily(string stem, int[] members, string[] indices)
    {
        Stem = stem;
        words = [.. Vocabulary.WordsOf(stem).Where(word => !Vocabulary.IsFiller(word))];
        this.members = members;
        this.indices = indices;
    }

    /// <summary>The names without their indices, such as <c>Store_e_nom</c>.</summary>
    public string Stem { get; }

    /// <summary>What sets the family apart, such as <c>Store</c>.</summary>
    public string Noun => string.Join(' ', words.Where(word => word.Length > 1));

    /// <summary>The noun with its single letters, such as <c>Store e</c>.</summary>
    public string FullNoun => string.Join(' ', words);

    public bool IsLines => words.Any(Vocabulary.IsLine);

    public bool IsStores => words.Any(Vocabulary.IsStore);

    /// <summary>Whether the stem names the technology, as in <c>wind_cap[north]</c>.</summary>
    public bool IsTechnology => words.Any(Vocabulary.IsTechnology);

    /// <summary>The largest first, since it shows best what the places are.</summary>
    public static List<CapacityFamily> Of(IEnumerable<int> capacities, ModelDesign design)
    {
        var names = design.Structure.Model.VariableNames;
        return
        [
            .. capacities
                .Select(j => Parse(j, names[j], design.Families))
                .GroupBy(name => name.Stem)
                .OrderByDescending(family => family.Count())
                .Select(family => new CapacityFamily(
                    family.Key,
                    [.. family.Select(name => name.Variable)],
                    [.. family.Select(name => name.Index)]
                )),
        ];
    }

    /// <summary>The members by technology. The key is empty where the stem says it all.</summary>
    public IEnumerable<IGrouping<string, int>> ByTechnology(LinearModel model, HashSet<string> places)
    {
        var technologies = Technologies.Of(indices, [.. members.Select(j => model.Costs[j])], places);
        var namesKinds = Places.AreMost(technologies.Count(Vocabulary.HasTechnology), members.Length);
        var isOneKind = (IsLines || IsTechnology) && (!namesKinds || technologies.Distinct().Count() == 1);
        return Enumerable
            .Range(0, members.Length)
            .GroupBy(k => isOneKind ? "" : KeyOf(technologies[k], indices[k]), k => members[k]);
    }

    /// <summary>In an index such as <c>3</c> or <c>unit_3</c>, the number stands for the technology.</summary>
    private static string KeyOf(string technology, string index)
    {
        var words = Vocabulary.WordsOf(technology);
        var isNumbered = words.Length == 0 ? !index.Any(char.IsLetter) : words.All(Vocabulary.IsGeneric);
        if (!isNumbered)
            return technology;
        var tokens = Tokens(index);
        return string.Join(' ', tokens.Where(token => tokens.Length == 1 || !Year().IsMatch(token)));
    }

    /// <summary>Without brackets, the stem is the words that speak of capacity, and the index is the rest.</summary>
    private static (int Variable, string Stem, string Index) Parse(int variable, string name, Families families)
    {
        if (families.IndexOf(variable) is { } index)
            return (variable, families.StemOf(variable), index);
        var isStem = Tokens(Label().Replace(name, "")).ToLookup(IsStemWord);
        return (variable, string.Join('_', isStem[true]), string.Join('_', isStem[false]));
    }

    private static bool IsStemWord(string token) =>
        Vocabulary.WordsOf(token).All(word => Vocabulary.IsFiller(word) || Vocabulary.IsLine(word))
        && token.Any(char.IsLetter);

    private static string[] Tokens(string text) => text.Split(['_', '.', ','], StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"^(19|20|21)\d\d$")]
    private static partial Regex Year();

    // linopy ends each name with the variable's number.
    [GeneratedRegex(@"#\d+$")]
    private static partial Regex Label();
}
