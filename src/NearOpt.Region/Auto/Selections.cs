using System.Text.RegularExpressions;

namespace NearOpt.Region;

/// <summary>Writes sums as the entries of <c>explore</c> that select exactly their variables.</summary>
internal static class Selections
{
    public static ImmutableArray<AxisSelection> Of(
        IEnumerable<NamedSum> sums,
        ImmutableArray<string> names,
        NamePatterns patterns
    )
    {
        var selections = new List<AxisSelection>();
        var singles = new List<int>();
        foreach (var sum in sums)
        {
            var (name, variables) = sum;
            if (sum.Sizes is { } sizes)
            {
                selections.Add(AxisSelection.Exactly(name, [.. variables.Select(j => names[j]).Zip(sizes)]));
                continue;
            }

            int[] plain = [.. variables.Where(patterns.HasOwnPattern)];
            if (plain.Length == 1 && names[plain[0]] == name)
                singles.Add(plain[0]);
            else if (plain.Length > 0)
                selections.Add(AxisSelection.Sum(name, patterns.Cover(plain)));
            selections.AddRange(variables.Except(plain).Select(j => Alone(names[j])));
        }
        if (singles.Count > 0)
            selections.AddRange(patterns.Cover([.. singles]).Select(AxisSelection.Matching));
        return [.. selections];
    }

    /// <summary>Only a regular expression can take a <c>*</c> or a <c>?</c> as itself.</summary>
    private static AxisSelection Alone(string name) => AxisSelection.GroupBy($"^{Regex.Escape(name)}$");
}
