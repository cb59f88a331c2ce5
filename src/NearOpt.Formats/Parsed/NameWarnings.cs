using System.Text;
using System.Text.RegularExpressions;

namespace NearOpt.Formats;

/// <summary>Warns of variable names that will be of little use in patterns.</summary>
internal static partial class NameWarnings
{
    // In a smaller model, x1 and x2 are what its author calls them.
    private const int FewestAnonymous = 3;

    // Less than all, because writers add variables with names of their own, such as Pyomo's ONE_VAR_CONSTANT.
    private const double AnonymousShare = 0.8;

    public static IEnumerable<string> For(string path, LinearModel model, bool encodingIsGuessed)
    {
        var names = model.VariableNames;
        var anonymous = names.Count(Anonymous().IsMatch);
        if (anonymous >= FewestAnonymous && anonymous >= AnonymousShare * names.Length)
        {
            var examples = string.Join(", ", names.Where(name => Anonymous().IsMatch(name)).Take(FewestAnonymous));
            yield return $"{path}: the variable names look anonymous ({examples}, ...), "
                + "so patterns cannot select by meaning. Export the model with its names; see docs/exporting.md.";
        }
        if (encodingIsGuessed && names.FirstOrDefault(name => !Ascii.IsValid(name)) is { } accented)
        {
            yield return $"{path}: the file is not UTF-8, so it was read as Windows-1252. "
                + $"If the name {Words.Quote(accented)} looks wrong, save the file as UTF-8.";
        }
    }

    [GeneratedRegex("^(_?[xXcCvV]|[bi]|[cC]ol|COL|[vV]ar|VAR|auto_v|_svar)[_#]?[0-9]+$")]
    private static partial Regex Anonymous();
}
