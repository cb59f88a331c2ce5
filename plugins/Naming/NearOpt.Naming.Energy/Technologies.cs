using System.Text.RegularExpressions;

namespace NearOpt.Naming.Energy;

/// <summary>
/// Reads the technologies from the indices of one family of capacities: they are what is left without places, years and
/// serial numbers. Whatever is in doubt stays, so that unlike things are not summed.
/// </summary>
internal sealed partial class Technologies
{
    /// <summary>The technology of a capacity that has only a serial number, beside others that have a place.</summary>
    public const string Other = "other";

    private readonly double[] costs;
    private readonly HashSet<string> places;
    private readonly List<string>[] fields;
    private readonly bool[] hasPlace;

    private Technologies(string[] indices, double[] costs, HashSet<string> places)
    {
        this.costs = costs;
        this.places = places;
        fields = [.. indices.Select(index => Split(FieldBreak(), index))];
        hasPlace = new bool[indices.Length];
    }

    /// <summary>One technology for each index; empty where the index names none.</summary>
    /// <param name="indices">Such as <c>2030,north,wind</c> or <c>north_wind_2030</c>.</param>
    /// <param name="costs">The cost of each capacity.</param>
    /// <param name="places">The places of other families. This family's are added.</param>
    public static string[] Of(string[] indices, double[] costs, HashSet<string> places)
    {
        var reading = new Technologies(indices, costs, places);
        reading.Trim(keepsLoneName: false);
        reading.SplitIntoWords();
        reading.Trim(keepsLoneName: true);

        var mostHavePlace = Places.AreMost(reading.hasPlace.Count(has => has), indices.Length);
        return [.. indices.Select((index, k) => IsStray(index, k) ? Other : reading.TechnologyOf(k))];

        bool IsStray(string index, int k) => mostHavePlace && !reading.hasPlace[k] && SerialNumber().IsMatch(index);
    }

    private static List<string> Split(Regex separator, string text) =>
        [
            .. separator
                .Split(text)
                .Select(field => field.Trim('_', ' ', '\'', '"'))
                .Where(field => field.Any(char.IsLetter)),
        ];

    private void SplitIntoWords()
    {
        for (var k = 0; k < fields.Length; k++)
            fields[k] = [.. fields[k].SelectMany(field => Split(WordBreak(), Places.Unglue(field)))];
    }

    private string TechnologyOf(int k)
    {
        var words = fields[k].Where(word => !places.Contains(word) && !Places.IsNumbered(word));
        return string.Join(' ', words.Select(WithoutSerialNumber));

        // In a model without names, the number is all that tells c2376 from c2377.
        string WithoutSerialNumber(string word) =>
            hasPlace[k] || Vocabulary.HasTechnology(word) ? SerialNumber().Replace(word, "") : word;
    }

    /// <summary>Works inwards from both ends, since a technology may take any number of words.</summary>
    private void Trim(bool keepsLoneName)
    {
        Index[] ends = [0, ^1];
        var hasDropped = true;
        while (hasDropped)
            hasDropped = ends.Any(DropPlace) || ends.Any(end => DropConstant(end, keepsLoneName));
    }

    private bool DropPlace(Index end)
    {
        var splits = WithFieldToSpare().ToDictionary(k => k, k => SplitAt(k, end));
        if (!Places.AreMost(splits.Count, fields.Length) || !Places.IsPlaceField([.. splits.Values], places))
            return false;

        // Among codes such as IT0, a word that is none may belong to a name of another form.
        FieldSplit[] coded = [.. splits.Values.Where(split => Places.LooksLikeOne(split.Value))];
        var placedRests = coded.Select(split => split.Rest).ToHashSet();
        var areCodes = Places.AreMost(coded.Length, splits.Count);
        foreach (var (k, split) in splits.Where(entry => !areCodes || placedRests.Contains(entry.Value.Rest)))
        {
            places.Add(split.Value);
            hasPlace[k] = true;
            fields[k].RemoveAt(end.GetOffset(fields[k].Count));
        }
        return true;
    }

    /// <summary>A field that all share, such as the only region or the carrier, tells nothing apart.</summary>
    private bool DropConstant(Index end, bool keepsLoneName)
    {
        if (WithFieldToSpare().Length < fields.Length)
            return false;
        FieldSplit[] splits = [.. Enumerable.Range(0, fields.Length).Select(k => SplitAt(k, end))];
        if (splits.Any(split => split.Value != splits[0].Value) || Vocabulary.HasTechnology(splits[0].Value))
            return false;
        if (keepsLoneName && splits.All(split => split.Rest == splits[0].Rest))
            return false;
        foreach (var own in fields)
            own.RemoveAt(end.GetOffset(own.Count));
        return true;
    }

    private int[] WithFieldToSpare() => [.. Enumerable.Range(0, fields.Length).Where(k => fields[k].Count > 1)];

    private FieldSplit SplitAt(int k, Index end)
    {
        var position = end.GetOffset(fields[k].Count);
        return new(fields[k][position], string.Join(' ', fields[k].Where((_, other) => other != position)), costs[k]);
    }

    [GeneratedRegex("[,;]|::|__")]
    private static partial Regex FieldBreak();

    // The Python client writes a blank as the bullet operator.
    [GeneratedRegex(@"[_.\s\u2219]|(?<=^[A-Z]{1,2}\d*)-|-(?=\d+$)")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"-?\d{4,}")]
    private static partial Regex SerialNumber();
}
