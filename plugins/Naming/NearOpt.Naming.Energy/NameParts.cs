using System.Text;
using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>A capacity's name, split into what it is a capacity of and what tells it from the others.</summary>
/// <param name="Capacity">Whose name it is.</param>
/// <param name="Stem">Such as <c>Store_e_nom</c>.</param>
/// <param name="Index">Such as <c>2030,north,wind</c> or <c>north_wind_2030</c>.</param>
internal sealed partial record NameParts(NamedCapacity Capacity, string Stem, string Index)
{
    /// <summary>Without brackets, the stem is the words that speak of capacity, and the index is the rest.</summary>
    public static NameParts Of(NamedCapacity capacity)
    {
        if (capacity.Name.AsSpan().ContainsAny('(', '[', '{'))
            return new(capacity, capacity.Stem, InBrackets(capacity.Name));
        var isStem = Tokens(Label().Replace(capacity.Name, "")).ToLookup(token => IsStemWord(token, capacity.Role));
        return new(capacity, string.Join('_', isStem[true]), string.Join('_', isStem[false]));
    }

    public static string[] Tokens(string text) => text.Split(['_', '.', ','], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>In the name of what is no retirement, a word such as <c>old</c> is part of the technology.</summary>
    private static bool IsStemWord(string token, NameRoles role) =>
        Vocabulary.WordsOf(token).All(word => Vocabulary.IsFiller(word) || Vocabulary.IsLine(word))
        && token.Any(char.IsLetter)
        && (role == NameRoles.Retirement || !Vocabulary.RolesOf(token).HasFlag(NameRoles.Retirement));

    /// <summary>What stands in a name's brackets, joined by commas.</summary>
    private static string InBrackets(string name)
    {
        var index = new StringBuilder();
        var depth = 0;
        foreach (var letter in name)
        {
            var change = letter switch
            {
                '(' or '[' or '{' => 1,
                ')' or ']' or '}' => -1,
                _ => 0,
            };
            if (depth > 0)
                index.Append(change == 0 ? letter : ',');
            depth = Math.Max(0, depth + change);
        }
        return index.ToString().Trim(',');
    }

    // linopy ends each name with the variable's number.
    [GeneratedRegex(@"#\d+$")]
    private static partial Regex Label();
}
