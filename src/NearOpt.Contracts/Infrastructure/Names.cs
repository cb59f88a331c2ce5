namespace NearOpt.Infrastructure;

/// <summary>Name patterns, and the hint that follows a misspelt name.</summary>
public static class Names
{
    /// <summary>
    /// Only <c>*</c> and <c>?</c> are special. Takes time in proportion to the two lengths' product at worst.
    /// </summary>
    public static bool Matches(string pattern, string name)
    {
        int p = 0,
            n = 0,
            star = -1,
            resume = 0;
        while (n < name.Length)
        {
            if (p < pattern.Length && pattern[p] == '*')
                (star, resume) = (p++, n);
            else if (p < pattern.Length && (pattern[p] == '?' || pattern[p] == name[n]))
                (p, n) = (p + 1, n + 1);
            else if (star >= 0)
                (p, n) = (star + 1, ++resume);
            else
                return false;
        }
        return !pattern.AsSpan(p).ContainsAnyExcept('*');
    }

    /// <summary>The positions of the names that match; an error naming the nearest when none does.</summary>
    public static int[] Select(string pattern, IReadOnlyList<string> names, string where, string noun)
    {
        int[] found = [.. Enumerable.Range(0, names.Count).Where(i => Matches(pattern, names[i]))];
        return found.Length > 0
            ? found
            : throw new InputException($"{where}: '{pattern}' matches no {noun}.{PatternHint(pattern, names)}");
    }

    private static string PatternHint(string pattern, IReadOnlyList<string> names) =>
        names.Count(name => Matches(pattern + "*", name)) > 1 ? $" Did you mean '{pattern}*'?"
        : pattern.ToUpperInvariant() is var upper
        && names.FirstOrDefault(name => Matches(upper, name.ToUpperInvariant())) is { } other
            ? $" Case matters: there is '{other}'."
        : Hint(pattern, names);

    /// <summary>
    /// A sentence, with a leading space, that offers the closest valid name. Empty when there are none.
    /// </summary>
    public static string Hint(string wrong, IEnumerable<string> valid)
    {
        const int Compared = 64;
        var stem = wrong.Replace("*", "", StringComparison.Ordinal).ToUpperInvariant();
        stem = stem[..Math.Min(stem.Length, Compared)];
        var limit = wrong.EndsWith('*') ? stem.Length : Compared;
        var nearest = valid.MinBy(name => EditDistance(stem, name.AsSpan(0, Math.Min(name.Length, limit))));
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    private static int EditDistance(string upper, ReadOnlySpan<char> other)
    {
        Span<int> row = stackalloc int[other.Length + 1];
        for (var j = 0; j < row.Length; j++)
            row[j] = j;
        for (var i = 0; i < upper.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 0; j < other.Length; j++)
            {
                var replace = diagonal + (upper[i] == char.ToUpperInvariant(other[j]) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.Min(replace, Math.Min(row[j], diagonal) + 1);
            }
        }
        return row[^1];
    }
}
