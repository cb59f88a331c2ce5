namespace NearOpt.Region;

/// <summary>
/// Finds a few short patterns that match some names and no others. Each is checked against all names.
/// </summary>
internal sealed class NamePatterns(ImmutableArray<string> names)
{
    private const string Digits = "0123456789";

    /// <summary>
    /// So many first letters set a family apart from most of a model, which is then read only once for it.
    /// </summary>
    private const int HeadLength = 8;

    private readonly Dictionary<string, int[]> byHead = [];

    /// <summary>Each wanted variable must pass <see cref="HasOwnPattern"/>.</summary>
    public List<string> Cover(int[] wanted)
    {
        string[] members = [.. wanted.Select(j => names[j])];
        if (members.Length == 1)
            return [Literal(members[0])];
        return Cover(members, [.. WithHeadOf(Stem(members)).Except(wanted).Select(j => names[j])]);
    }

    /// <summary>
    /// No pattern matches only a <c>*</c> or only a <c>?</c>, so a name that holds one may have none of its own.
    /// </summary>
    public bool HasOwnPattern(int variable)
    {
        var name = names[variable];
        var wildcard = name.AsSpan().IndexOfAny('*', '?');
        return wildcard < 0 || WithHeadOf(name[..wildcard]).Count(j => Names.Matches(Literal(name), names[j])) == 1;
    }

    private int[] WithHeadOf(string start)
    {
        var head = start[..Math.Min(start.Length, HeadLength)];
        if (!byHead.TryGetValue(head, out var variables))
        {
            variables =
            [
                .. Enumerable.Range(0, names.Length).Where(j => names[j].StartsWith(head, StringComparison.Ordinal)),
            ];
            byHead[head] = variables;
        }
        return variables;
    }

    private static List<string> Cover(string[] members, string[] others)
    {
        if (members.Length == 1)
            return [Literal(members[0])];
        var start = Stem(members);
        string[] rivals = [.. others.Where(name => name.StartsWith(start, StringComparison.Ordinal))];
        var exact = Candidates(members).FirstOrDefault(pattern => !rivals.Any(name => Names.Matches(pattern, name)));
        if (exact is not null)
            return [exact];

        var fork = CommonPrefix(members).Length;
        var byLetter = Split(members.GroupBy(name => (int)name.ElementAtOrDefault(fork)), rivals);

        // Numbered names, x1 to x70, are covered best by their number of digits.
        var areNumbered = members.All(name => name.Skip(fork).All(char.IsAsciiDigit));
        if (!areNumbered || members.All(name => name.Length == members[0].Length))
            return byLetter;
        var byLength = Split(members.GroupBy(name => name.Length), rivals);
        return byLength.Count < byLetter.Count ? byLength : byLetter;
    }

    private static List<string> Split(IEnumerable<IGrouping<int, string>> parts, string[] rivals) =>
        [.. parts.SelectMany(part => Cover([.. part], rivals))];

    /// <summary>Patterns that match every member, the most readable first.</summary>
    private static IEnumerable<string> Candidates(string[] members)
    {
        var prefix = CommonPrefix(members);
        foreach (var start in StartsOf(prefix))
        {
            yield return $"{Literal(start)}*";
            string[] rests = [.. members.Select(name => name[start.Length..])];
            var common = LongestCommonText(rests);
            var withoutNumbers = common.Trim([.. Digits]);
            var fromWord = withoutNumbers[Math.Max(0, withoutNumbers.IndexOfAny(['_', ',']))..];
            foreach (var middle in new[] { fromWord, withoutNumbers, common }.Where(text => text.Any(char.IsLetter)))
            {
                var end = rests.All(rest => rest.EndsWith(middle, StringComparison.Ordinal)) ? "" : "*";
                yield return $"{Literal(start)}*{Literal(middle)}{end}";
            }
        }
        if (members.All(name => name.Length == members[0].Length))
            yield return Literal(prefix) + new string('?', members[0].Length - prefix.Length);
    }

    private static string[] StartsOf(string prefix) =>
        WholeWords(prefix).Length == 0 ? [prefix] : [WholeWords(prefix), prefix];

    /// <summary>What every name that a candidate matches must start with.</summary>
    private static string Stem(string[] members) => WholeWords(CommonPrefix(members)).Split('*', '?')[0];

    private static string WholeWords(string prefix) =>
        prefix[..(Array.FindLastIndex([.. prefix], letter => !char.IsLetterOrDigit(letter)) + 1)];

    private static string CommonPrefix(string[] names) =>
        names[0][..names.Min(name => name.AsSpan().CommonPrefixLength(names[0]))];

    private static string LongestCommonText(string[] texts)
    {
        var first = texts[0];
        var best = "";
        for (var start = 0; start + best.Length < first.Length; start++)
        {
            while (start + best.Length < first.Length && IsInAll(first.Substring(start, best.Length + 1)))
                best = first.Substring(start, best.Length + 1);
        }
        return best;

        bool IsInAll(string part) => texts.All(text => text.Contains(part, StringComparison.Ordinal));
    }

    /// <summary>The tightest pattern that matches a text.</summary>
    private static string Literal(string text) => text.Replace('*', '?');
}
