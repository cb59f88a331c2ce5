using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>Reads the year or the scenario from a capacity's index. NearOpt checks it against the rows.</summary>
internal static partial class Cases
{
    /// <summary>Null if the index has none.</summary>
    public static string? Of(NameParts name)
    {
        // An investment's year says when it is added, and what is added over the years may be summed.
        var stands = name.Capacity.Role is not (NameRoles.Investment or NameRoles.Retirement);
        string[] words =
        [
            .. WordBreak()
                .Split(name.Index)
                .Where(word => Scenario().IsMatch(word) || (stands && Year().IsMatch(word))),
        ];
        return words.Length > 0 ? string.Join(' ', words) : null;
    }

    /// <summary>Null if the index has no year.</summary>
    public static string? PeriodOf(NameParts name) => WordBreak().Split(name.Index).LastOrDefault(Year().IsMatch);

    [GeneratedRegex(@"[^\p{L}\d]+")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"^(\p{L}*(19|20|21)\d\d|(y|yr|year|per|period|stage)\d+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Year();

    [GeneratedRegex(
        @"^((s|sc|case)\d+|scen.*|dry|wet|cold|warm|mild|calm|windy|low|mid|med(ium)?|high|base|normal|average)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Scenario();
}
