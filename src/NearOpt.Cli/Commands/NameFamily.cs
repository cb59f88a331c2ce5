namespace NearOpt.Cli;

/// <summary>Variables whose names differ only in their indices.</summary>
/// <param name="Pattern">As <c>--explore</c> takes it. A family of one has its member's name.</param>
/// <param name="Members">Their positions.</param>
internal sealed record NameFamily(string Pattern, int[] Members)
{
    /// <summary>Largest first.</summary>
    public static List<NameFamily> Of(ImmutableArray<string> names)
    {
        var families = Enumerable.Range(0, names.Length).GroupBy(j => Stem(names[j]), FamilyOf);
        return
        [
            .. families.OrderByDescending(one => one.Members.Length).ThenBy(one => one.Pattern, StringComparer.Ordinal),
        ];

        NameFamily FamilyOf(string stem, IEnumerable<int> positions)
        {
            int[] members = [.. positions];
            return new(members is [var only] ? names[only] : stem + "*", members);
        }
    }

    // Indices follow a bracket. Without one, they start with the first word that holds a digit, or in a single word
    // with the digit.
    private static string Stem(string name)
    {
        var bracket = name.AsSpan().IndexOfAny("[({");
        if (bracket >= 0)
            return name[..(bracket + 1)];
        var digit = name.AsSpan().IndexOfAnyInRange('0', '9');
        var separator = name.AsSpan(0, digit < 0 ? name.Length : digit).LastIndexOfAny("_.#");
        if (separator > 0)
            return name[..(separator + 1)];
        return digit > 0 ? name[..digit] : name;
    }
}
