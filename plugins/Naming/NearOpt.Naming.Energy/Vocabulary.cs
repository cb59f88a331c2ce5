using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>
/// The words that modellers put in names, whatever their tool. Each test takes one word, in any case.
/// </summary>
internal static partial class Vocabulary
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Splits at punctuation and where the case changes, as in <c>vNew_PVCapacity</c>.</summary>
    public static string[] WordsOf(string text) => [.. Word().Matches(text).Select(match => match.Value)];

    public static NameRoles RolesOf(string stem)
    {
        var words = WordsOf(stem);
        var roles = RoleIf(Account(), NameRoles.Account) | RoleIf(Retirement(), NameRoles.Retirement);
        roles |= RoleIf(Capacity(), NameRoles.Capacity);

        // A total of investments is what stands.
        roles |= RoleIf(Investment(), Says(Stock()) ? NameRoles.Capacity : NameRoles.Investment);

        // The limit of a flow is no flow.
        return roles != NameRoles.None || Says(Limit()) ? roles : RoleIf(Dispatch(), NameRoles.Dispatch);

        bool Says(Regex kind) => words.Any(kind.IsMatch);

        NameRoles RoleIf(Regex kind, NameRoles role) => Says(kind) ? role : NameRoles.None;
    }

    public static bool IsCapacity(string word) => Capacity().IsMatch(word);

    /// <summary>Whether a word says that something is built, and not what.</summary>
    public static bool IsFiller(string word) =>
        Filler().IsMatch(word) || Investment().IsMatch(word) || Retirement().IsMatch(word) || Stock().IsMatch(word);

    public static bool IsLine(string word) => Line().IsMatch(word);

    public static bool IsStore(string word) => Store().IsMatch(word);

    /// <summary>Whether a word would fit any technology, as <c>unit</c> and <c>x</c> do.</summary>
    public static bool IsGeneric(string word) => Generic().IsMatch(word) || IsCapacity(word);

    public static bool IsTechnology(string word) => Technology().IsMatch(word);

    /// <summary>Whether a text names a technology, or a part of one.</summary>
    public static bool HasTechnology(string text) =>
        WordsOf(text).Any(word => IsTechnology(word) || Part().IsMatch(word) || IsLine(word) || IsStore(word));

    [GeneratedRegex(@"(\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+)\d*")]
    private static partial Regex Word();

    [GeneratedRegex("cost|capital|capex|opex|salvage|price|budget|penalt|emiss|violat|^slack$|^obj", AnyCase)]
    private static partial Regex Account();

    [GeneratedRegex("retire|^v?ret(cap|$)|^rcap|decom|mothball|suspend|^old$", AnyCase)]
    private static partial Regex Retirement();

    [GeneratedRegex("^v?(new(cap.*)?|ncap|inv|add(ed|itions?)?|buil[dt]s?)$|invest|^expan|^commis", AnyCase)]
    private static partial Regex Investment();

    [GeneratedRegex("dispatch|^v?(flow|commit|activ|produc|consum|output)|^(act|flo|on|status|level|soc)$", AnyCase)]
    private static partial Regex Dispatch();

    [GeneratedRegex("^(max|peak|limit|rated)", AnyCase)]
    private static partial Regex Limit();

    [GeneratedRegex("^tot(al)?$|cumul|^avail|^exist", AnyCase)]
    private static partial Regex Stock();

    [GeneratedRegex("^[vnpe]?cap(?!t)|capacit|cap$|^[pes]?nom$|^size$|^area$|^install", AnyCase)]
    private static partial Regex Capacity();

    [GeneratedRegex(
        "^(v?cap(s|a|acity|acities)?|nom|size|install(ed)?|v|var|block|generic|assets?|annual|model)$",
        AnyCase
    )]
    private static partial Regex Filler();

    [GeneratedRegex("^(lines?|tra|trans|transmission|tx|branch(es)?|ntc|interconnect.*|corridors?)$", AnyCase)]
    private static partial Regex Line();

    [GeneratedRegex("^sto$|stor(e|age|$)", AnyCase)]
    private static partial Regex Store();

    [GeneratedRegex(
        "^(.|gen(erators?|eration)?|links?|units?|pro(cess)?|tech.*|plants?|flow|conv.*|resource|col(umn)?)$",
        AnyCase
    )]
    private static partial Regex Generic();

    [GeneratedRegex(
        "wind|solar|photov|batt|hydro|nuclear|coal|lignite|biom|geoth|diesel|electroly|turbine|boiler|pump|cable|pipe|"
            + "^(pv|csp|gas|biogas|oil|[oc]cgt|ngcc|chp|phs|ror|h2|heat|fuel|peaker|bess|hvac|hvdc)$",
        AnyCase
    )]
    private static partial Regex Technology();

    // Several of these are units, which must never be summed.
    [GeneratedRegex(
        "shore|charg|^(power|energy|[kmg]wh?|(?-i:[pe])|volume|"
            + "in|out|ac|dc|roof(top)?|utility|ccs|tank|inverter)$",
        AnyCase
    )]
    private static partial Regex Part();
}
