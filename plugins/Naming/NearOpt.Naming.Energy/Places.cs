using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>Tells which field of the capacities' indices says where they stand, and not what they are.</summary>
internal static partial class Places
{
    /// <summary>
    /// A field is of a kind if this share of its values is. Links between places often have no place.
    /// </summary>
    private const double Most = 0.6;

    /// <summary>A field with a greater share of technologies is no place. A town may be called Windhoek.</summary>
    private const double MostTechnologies = 0.2;

    /// <summary>One technology's costs differ between places by far less than technologies differ.</summary>
    private const double CostSpreadRatio = 0.5;

    /// <summary>Whether a word is a numbered place for certain, such as <c>bus12</c> or <c>n0n1</c>.</summary>
    public static bool IsNumbered(string word) => Numbered().IsMatch(word);

    /// <summary>Whether a word may be a place, such as <c>IT0</c> or <c>North</c>.</summary>
    public static bool LooksLikeOne(string word) =>
        (Code().IsMatch(word) || Named().IsMatch(word) || IsNumbered(word)) && !Vocabulary.HasTechnology(word);

    /// <summary>
    /// Parts a place from the technology that follows it where a writer dropped the blanks: <c>IT00solar</c>.
    /// </summary>
    public static string Unglue(string index) => Glued().Replace(index, "$0 ");

    /// <summary>The first known place in an index; null if it has none.</summary>
    public static string? In(string index, HashSet<string> known)
    {
        var fields = index.Split(',', ';').Select(field => field.Trim('_', ' ', '\'', '"')).ToList();
        var words = fields.SelectMany(field => Unglue(field).Split(['_', '.', ' ', '-', ':', '\u2219']));
        return fields.Concat(words).FirstOrDefault(word => known.Contains(word) || IsNumbered(word));
    }

    /// <param name="splits">Each capacity's value in the field, and the rest of its index.</param>
    /// <param name="known">The places found so far.</param>
    public static bool IsPlaceField(List<FieldSplit> splits, HashSet<string> known)
    {
        string[] values = [.. splits.Select(split => split.Value).Distinct()];
        string[] rests = [.. splits.Select(split => split.Rest).Distinct()];
        if (Share(values, Vocabulary.HasTechnology) > MostTechnologies)
            return false;

        var technologies = Share(rests, Vocabulary.HasTechnology);
        var restIsTechnology = technologies > MostTechnologies;
        var (isSure, restIsSure) = (Share(values, IsSure) >= Most, Share(rests, IsSure) >= Most);
        if (!restIsTechnology && (!isSure || restIsSure))
        {
            // GT may be a country or a gas turbine, so the rest of the index and the costs must tell.
            if ((restIsSure && !isSure) || CostsFollow(splits, split => split.Value, split => split.Rest))
                return false;
            if (!isSure && Share(values, Code().IsMatch) >= Most && Share(rests, Code().IsMatch) >= Most)
                return CostsFollowRest(splits);
        }

        var looksLikePlaces = Share(values, value => known.Contains(value) || LooksLikeOne(value)) >= Most;
        if (looksLikePlaces && (rests.Length > 1 || restIsTechnology))
            return true;

        // A technology stands in several places. If nothing else shows which is which, the two must cross.
        var pairs = splits.DistinctBy(split => (split.Value, split.Rest)).Count();
        if (pairs == rests.Length)
            return false;
        var cross = pairs > values.Length;
        return technologies >= Most || (cross && (restIsTechnology || CostsFollowRest(splits)));

        bool IsSure(string word) => known.Contains(word) || Named().IsMatch(word) || IsNumbered(word);
    }

    /// <summary>Whether most capacities have a field to spare.</summary>
    public static bool AreMost(int some, int all) => some >= Most * all;

    private static bool CostsFollowRest(List<FieldSplit> splits) =>
        CostsFollow(splits, split => split.Rest, split => split.Value);

    /// <summary>Whether the costs depend far more on one part of the index than on the other.</summary>
    private static bool CostsFollow(
        List<FieldSplit> splits,
        Func<FieldSplit, string> part,
        Func<FieldSplit, string> other
    )
    {
        // One plant's costs in several years count as their mean.
        FieldSplit[] plants =
        [
            .. splits
                .GroupBy(split => (split.Value, split.Rest))
                .Select(years => years.First() with { Cost = years.Average(split => split.Cost) }),
        ];
        return Spread(plants.GroupBy(part)) < CostSpreadRatio * Spread(plants.GroupBy(other));
    }

    private static double Spread(IEnumerable<IGrouping<string, FieldSplit>> groups) =>
        groups.Average(group => group.Max(split => split.Cost) - group.Min(split => split.Cost));

    private static double Share(string[] values, Func<string, bool> test) => (double)values.Count(test) / values.Length;

    [GeneratedRegex(@"^((n|r|z|node|bus|reg(ion)?|zone|site|loc)\d+)+$", RegexOptions.IgnoreCase)]
    private static partial Regex Numbered();

    [GeneratedRegex(@"^[A-Z]{1,2}\d*$")]
    private static partial Regex Code();

    [GeneratedRegex("^(north|south|east|west|mid$|cent(ral|re|er)$|region|zone|node|bus$)", RegexOptions.IgnoreCase)]
    private static partial Regex Named();

    // The formulas of energy carriers look like a country's code with a number.
    [GeneratedRegex(@"^(?!CO2\D|CH4\D|NH3\D|LH2\D)([A-Z]{2}|[Bb]us|[Nn]ode|[Rr]egion|[Zz]one)\d+(?=\p{L})")]
    private static partial Regex Glued();
}

/// <summary>A capacity's index, with one field set apart.</summary>
internal readonly record struct FieldSplit(string Value, string Rest, double Cost);
