using System.Text.RegularExpressions;

namespace NearOpt.Region;

/// <summary>Writes sums as the entries of <c>explore</c> that select exactly their variables.</summary>
internal static class Selections
{
    public static ImmutableArray<AxisSelection> Of(List<NamedSum> sums, ImmutableArray<string> names)
    {
        var selections = new List<AxisSelection>();
        var singles = new List<int>();
        foreach (var (name, variables) in sums)
        {
            int[] plain = [.. variables.Where(j => NamePatterns.HasOwnPattern(names[j], names))];
            if (plain.Length == 1 && names[plain[0]] == name)
                singles.Add(plain[0]);
            else if (plain.Length > 0)
                selections.Add(AxisSelection.Sum(name, NamePatterns.Cover(plain, names)));
            selections.AddRange(variables.Except(plain).Select(j => Alone(names[j])));
        }
        if (singles.Count > 0)
            selections.AddRange(NamePatterns.Cover([.. singles], names).Select(AxisSelection.Matching));
        return [.. selections];
    }

    /// <summary>Only a regular expression can take a <c>*</c> or a <c>?</c> as itself.</summary>
    private static AxisSelection Alone(string name) => AxisSelection.GroupBy($"^{Regex.Escape(name)}$");
}
