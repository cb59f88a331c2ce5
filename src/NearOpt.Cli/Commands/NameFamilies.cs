namespace NearOpt.Cli;

/// <summary>
/// Groups variable names by what comes before their indices, as patterns that <c>--explore</c> takes.
/// </summary>
internal static class NameFamilies
{
    /// <summary>Largest first. A family of one is shown by its name.</summary>
    public static List<(string Pattern, int[] Members)> Of(ImmutableArray<string> names) =>
        [
            .. Enumerable
                .Range(0, names.Length)
                .GroupBy(j => Stem(names[j]))
                .Select(group =>
                    (Pattern: group.Skip(1).Any() ? group.Key + "*" : names[group.First()], Members: group.ToArray())
                )
                .OrderByDescending(family => family.Members.Length)
                .ThenBy(family => family.Pattern, StringComparer.Ordinal),
        ];

    // Indices follow a bracket. Without one, they start with the first word that holds a digit, or in a single word
    // with the digit.
    private static string Stem(string name)
    {
        if (name.AsSpan().IndexOfAny("[({") is >= 0 and var bracket)
            return name[..(bracket + 1)];
        var digit = name.AsSpan().IndexOfAnyInRange('0', '9');
        var separator = name.AsSpan(0, digit < 0 ? name.Length : digit).LastIndexOfAny("_.#");
        return separator > 0 ? name[..(separator + 1)]
            : digit > 0 ? name[..digit]
            : name;
    }
}
