using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>Finds the technologies that are variants of one kind, such as solar with and without tracking.</summary>
internal static partial class Parents
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string DirectCurrent = "HVDC";

    /// <summary>For each group, null if it has none. Only groups of one family share a parent.</summary>
    /// <param name="groups">All of a model's.</param>
    /// <param name="names">Their own, none of which a parent may take.</param>
    public static string?[] Of(List<TechnologyGroup> groups, string[] names)
    {
        var parents = new string?[groups.Count];
        var taken = names.ToHashSet();
        foreach (
            var kin in Enumerable
                .Range(0, groups.Count)
                .GroupBy(k => (groups[k].Family, Kind: KindOf(groups[k], names[k])))
        )
        {
            var kind = kin.Key.Kind;
            var isRenamed = kind == DirectCurrent && !kin.Any(k => names[k] == kind);
            if (kind.Length == 0 || (kin.Count() == 1 && !isRenamed))
                continue;
            string[] choices = [kind, $"all {kind}", $"all {kind} {kin.Key.Family.FullNoun}"];
            var parent = choices.FirstOrDefault(taken.Add);
            foreach (var k in kin)
                parents[k] = parent;
        }

        return parents;
    }

    private static string KindOf(TechnologyGroup group, string name)
    {
        var isLinks = Vocabulary.WordsOf(group.Family.Stem).Contains("link", StringComparer.OrdinalIgnoreCase);
        var isUnnamed = group.Technology == Technologies.Other || DirectCurrentName().IsMatch(group.Technology);
        if (isLinks && isUnnamed && group.Members.Any(member => DirectCurrentName().IsMatch(member.Name)))
            return DirectCurrent;
        var kind = Variant().Replace(name, "").Trim(' ', '-', '_');
        return Vocabulary.HasTechnology(kind) || kind == "SMR" ? kind : "";
    }

    // How a plant is mounted, connected or fitted, and the number of a pipeline or cable.
    [GeneratedRegex(
        @"[-_ ](hsat|tracking|fixed|rooftop|utility|ac|dc|float(ing)?|ccs?)(?=$|[-_ ])|"
            + @"(?<=SMR)CC$|(?<=pipe(line)?|cable) ?\d+$",
        AnyCase
    )]
    private static partial Regex Variant();

    // PyPSA-Eur names its direct-current links after their sources: OpenStreetMap's relations, and the TYNDP.
    [GeneratedRegex(@"(?<![\p{L}])(HV)?DC(?![\p{L}])|relation|TYNDP")]
    private static partial Regex DirectCurrentName();
}
