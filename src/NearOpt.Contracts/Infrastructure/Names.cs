namespace NearOpt.Infrastructure;

/// <summary>Name patterns, and the hint that follows a misspelt name.</summary>
public static class Names
{
    // Longer names are compared by their start, which bounds the work and the stack that a hint takes.
    private const int ComparedLength = 64;

    /// <summary>
    /// Only <c>*</c> and <c>?</c> are special. Takes time in proportion to the two lengths' product at worst.
    /// </summary>
    public static bool Matches(string pattern, string name)
    {
        var inPattern = 0;
        var inName = 0;
        var lastStar = -1;
        var endOfStarsMatch = 0;
        while (inName < name.Length)
        {
            char? symbol = inPattern < pattern.Length ? pattern[inPattern] : null;
            if (symbol == '*')
            {
                lastStar = inPattern++;
                endOfStarsMatch = inName;
            }
            else if (symbol == '?' || symbol == name[inName])
            {
                inPattern++;
                inName++;
            }
            else if (lastStar >= 0)
            {
                // The last star takes one more character, and the rest is tried again.
                inPattern = lastStar + 1;
                inName = ++endOfStarsMatch;
            }
            else
            {
                return false;
            }
        }
        return !pattern.AsSpan(inPattern).ContainsAnyExcept('*');
    }

    /// <summary>The positions of the names that match; an error naming the nearest when none does.</summary>
    public static int[] Select(string pattern, IReadOnlyList<string> names, string where, string noun)
    {
        var isExact = !pattern.AsSpan().ContainsAny('*', '?');
        if (isExact && names is ImmutableArray<string> list && NameIndex.Find(pattern, list) is >= 0 and var position)
            return [position];
        int[] found = [.. Enumerable.Range(0, names.Count).Where(i => Matches(pattern, names[i]))];
        return found.Length > 0
            ? found
            : throw new InputException($"{where}: '{pattern}' matches no {noun}.{PatternHint(pattern, names)}");
    }

    /// <summary>
    /// A sentence, with a leading space, that offers the closest valid name. Empty when there are none.
    /// </summary>
    public static string Hint(string wrong, IEnumerable<string> valid)
    {
        var stem = wrong.Replace("*", "", StringComparison.Ordinal).ToUpperInvariant();
        stem = stem[..Math.Min(stem.Length, ComparedLength)];
        var limit = wrong.EndsWith('*') ? stem.Length : ComparedLength;
        var nearest = valid.MinBy(name => EditDistance(stem, name.AsSpan(0, Math.Min(name.Length, limit))));
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    private static string PatternHint(string pattern, IReadOnlyList<string> names)
    {
        if (names.Count(name => Matches(pattern + "*", name)) > 1)
            return $" Did you mean '{pattern}*'?";
        var upper = pattern.ToUpperInvariant();
        var inOtherCase = names.FirstOrDefault(name => Matches(upper, name.ToUpperInvariant()));
        return inOtherCase is null ? Hint(pattern, names) : $" Case matters: there is '{inOtherCase}'.";
    }

    // Levenshtein's distance without regard to case, keeping one row of the table.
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
