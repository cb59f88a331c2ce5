namespace NearOpt.Region;

/// <summary>
/// Sums capacities by technology within each family, and gives each sum the shortest name that is unique.
/// </summary>
internal static class TechnologyAxes
{
    /// <summary>In the order of the model.</summary>
    public static List<NamedSum> Of(ImmutableArray<int> capacities, ModelDesign design)
    {
        var model = design.Structure.Model;
        var places = new HashSet<string>();
        var groups = CapacityFamily
            .Of(WithFixedRelatives(capacities, design), design)
            .SelectMany(family => family.ByTechnology(model, places), (family, members) => new Group(family, members))
            .Where(group => !group.Members.All(design.Structure.Fixed.Contains))
            .ToList();

        // One axis would tell no plans apart.
        if (groups.Count == 1 && capacities.Length > 1)
            return NamedSum.Each(capacities, model);

        var main = groups.CountBy(group => group.Family).MaxBy(family => family.Value).Key;
        var names = Unique([.. groups.Select(group => NamesFor(group, group.Family == main, model))]);
        return
        [
            .. groups
                .Zip(names, (group, name) => new NamedSum(name, [.. group.Members]))
                .OrderBy(sum => sum.Variables[0]),
        ];
    }

    /// <summary>A site that cannot grow still counts towards its technology's total.</summary>
    private static IEnumerable<int> WithFixedRelatives(ImmutableArray<int> capacities, ModelDesign design)
    {
        var chosen = capacities.ToHashSet();
        var named = capacities
            .Where(j => design.Families.RoleOf(j) != NameRole.None)
            .Select(design.Families.Of)
            .ToHashSet();
        return Enumerable
            .Range(0, design.Structure.Model.VariableCount)
            .Where(j =>
                chosen.Contains(j) || (design.Structure.Fixed.Contains(j) && named.Contains(design.Families.Of(j)))
            );
    }

    /// <summary>Ever longer names for a group. The last is its first variable's, which no other group has.</summary>
    private static string[] NamesFor(Group group, bool isMain, LinearModel model)
    {
        var (family, members) = group;
        var technology = members.Key;
        var variable = model.VariableNames[members.First()];
        var stem = family.Stem.Trim('#', '_');
        if (technology.Length == 0)
            return [family.IsLines ? "lines" : Or(family.Noun, stem), family.FullNoun, stem, variable];
        if (Vocabulary.WordsOf(technology).All(Vocabulary.IsGeneric))
            return members.Count() == 1 ? [variable] : [$"{stem} {technology}".TrimStart(), variable];

        var qualified = $"{technology} {family.Noun}".TrimEnd();
        var hidesStore = family.IsStores && !Vocabulary.WordsOf(technology).Any(Vocabulary.IsStore);
        var needsNoun = hidesStore || family.IsTechnology || technology == Technologies.Other;
        var first = needsNoun ? qualified : technology;
        return
        [
            first,
            isMain ? first : qualified,
            $"{technology} {family.FullNoun}".TrimEnd(),
            $"{technology} {stem}",
            variable,
        ];
    }

    private static string Or(string text, string otherwise) => text.Length > 0 ? text : otherwise;

    /// <summary>Moves every group whose name is empty or taken twice on to its next name, until none is.</summary>
    private static string[] Unique(string[][] choices)
    {
        var levels = new int[choices.Length];
        while (true)
        {
            string[] names = [.. choices.Select((own, k) => own[levels[k]])];
            var uses = names.CountBy(name => name).ToDictionary();
            int[] clashing =
            [
                .. Enumerable
                    .Range(0, names.Length)
                    .Where(k => (uses[names[k]] > 1 || names[k].Length == 0) && levels[k] + 1 < choices[k].Length),
            ];
            if (clashing.Length == 0)
                return names;
            foreach (var k in clashing)
                levels[k]++;
        }
    }

    private sealed record Group(CapacityFamily Family, IGrouping<string, int> Members);
}
