using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>Capacities that share a unit, as far as their names tell, and so may be summed.</summary>
internal sealed partial class CapacityFamily
{
    private readonly string[] words;
    private readonly NameParts[] members;

    private CapacityFamily(string stem, NameParts[] members)
    {
        Stem = stem;
        words = [.. Vocabulary.WordsOf(stem).Where(word => !Vocabulary.IsFiller(word))];
        this.members = members;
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
    public static IEnumerable<CapacityFamily> Of(IEnumerable<NamedCapacity> capacities) =>
        capacities
            .Select(NameParts.Of)
            .GroupBy(name => name.Stem)
            .OrderByDescending(family => family.Count())
            .Select(family => new CapacityFamily(family.Key, [.. family]));

    /// <param name="places">The places of other families. This family's are added.</param>
    public IEnumerable<TechnologyGroup> ByTechnology(HashSet<string> places)
    {
        string[] indices = [.. members.Select(member => member.Index)];
        var technologies = Technologies.Of(indices, [.. members.Select(member => member.Capacity.Cost)], places);
        var namesKinds = Places.AreMost(technologies.Count(Vocabulary.HasTechnology), members.Length);
        var isOneKind = (IsLines || IsTechnology) && (!namesKinds || technologies.Distinct().Count() == 1);
        return Enumerable
            .Range(0, members.Length)
            .GroupBy(k => isOneKind ? "" : KeyOf(technologies[k], indices[k]), k => members[k].Capacity)
            .Select(group => new TechnologyGroup(this, group.Key, [.. group]));
    }

    /// <summary>In an index such as <c>3</c> or <c>unit_3</c>, the number stands for the technology.</summary>
    private static string KeyOf(string technology, string index)
    {
        var words = Vocabulary.WordsOf(technology);
        var isNumbered = words.Length == 0 ? !index.Any(char.IsLetter) : words.All(Vocabulary.IsGeneric);
        var isLettered = technology is [>= 'A' and <= 'Z'] && !index.Any(char.IsDigit);
        if (!isNumbered || isLettered)
            return technology;
        var tokens = NameParts.Tokens(index);
        return string.Join(' ', tokens.Where(token => tokens.Length == 1 || !Year().IsMatch(token)));
    }

    [GeneratedRegex(@"^(19|20|21)\d\d$")]
    private static partial Regex Year();
}
