using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NearOpt.Region;

/// <summary>The axes of a <c>groupBy</c> entry: one sum for each text that a regular expression captures.</summary>
internal static class RegexGroups
{
    private static readonly TimeSpan TimePerName = TimeSpan.FromSeconds(1);

    // An expression can also be too slow in sum. A sound one needs about a hundredth of this average.
    private static readonly TimeSpan FirstAllowance = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan AllowancePerName = TimeSpan.FromMicroseconds(100);

    /// <exception cref="InputException">The expression is wrong, too slow, or matches nothing.</exception>
    public static List<AxisTerms> Of(string pattern, LinearModel model)
    {
        try
        {
            var groups = Captures(new(pattern, RegexOptions.CultureInvariant, TimePerName), model.VariableNames)
                .GroupBy(capture => capture.Text, capture => (capture.Variable, 1.0))
                .Select(group => AxisTerms.Sum(group.Key, group))
                .ToList();
            if (groups.Count > 0)
                return groups;
            var hint = Names.Hint(pattern.TrimStart('^'), model.VariableNames);
            throw new InputException($"explore: groupBy '{pattern}' matches no variable.{hint}");
        }
        catch (RegexParseException error)
        {
            throw new InputException($"explore: groupBy is not a valid regular expression. {error.Message}", error);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new InputException(
                $"explore: groupBy '{pattern}' takes too long to match. Remove nested repeats such as (a+)+.",
                error
            );
        }
    }

    private static IEnumerable<(int Variable, string Text)> Captures(Regex regex, ImmutableArray<string> names)
    {
        var clock = Stopwatch.StartNew();
        foreach (var (variable, name) in names.Index())
        {
            if (clock.Elapsed >= FirstAllowance + variable * AllowancePerName)
                throw new RegexMatchTimeoutException();
            if (regex.Match(name) is { Success: true } match)
                yield return (variable, TextOf(match));
        }
    }

    private static string TextOf(Match match) =>
        match.Groups.Count == 1
            ? match.Value
            : string.Join('_', match.Groups.Values.Skip(1).Where(group => group.Success).Select(group => group.Value));
}
