namespace NearOpt.Naming.Energy;

/// <summary>Gives each group of capacities the shortest name that is unique.</summary>
internal static class GroupNames
{
    public static string[] Of(List<TechnologyGroup> groups)
    {
        var main = groups.CountBy(group => group.Family).OrderByDescending(family => family.Value).FirstOrDefault().Key;
        return Unique([.. groups.Select(group => NamesFor(group, group.Family == main))]);
    }

    /// <summary>Ever longer names for a group. The last is its first variable's, which no other group has.</summary>
    private static string[] NamesFor(TechnologyGroup group, bool isMain)
    {
        var (family, technology, members) = group;
        var variable = members[0].Name;
        var stem = family.Stem.Trim('#', '_');
        if (technology.Length == 0)
            return [family.IsLines ? "lines" : Or(family.Noun, stem), family.FullNoun, stem, variable];
        if (Vocabulary.WordsOf(technology).All(Vocabulary.IsGeneric))
            return members.Length == 1 ? [variable] : [$"{stem} {technology}".TrimStart(), variable];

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
}
