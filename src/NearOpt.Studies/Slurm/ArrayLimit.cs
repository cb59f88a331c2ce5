using System.Globalization;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>How many elements a site allows in a job array.</summary>
internal static partial class ArrayLimit
{
    /// <summary>For a site that does not tell. It fits Slurm's default, which is 1001.</summary>
    public const int Assumed = 1000;

    /// <summary>The least of the clusters that the jobs may go to; 0 if one allows no arrays.</summary>
    public static int Ask(SlurmSettings slurm)
    {
        var named = slurm.Options.Select(option => Clusters().Match(option)).LastOrDefault(match => match.Success);
        return named is null ? Of(cluster: null) : named.Groups["names"].Value.Split(',').Min(Of);
    }

    private static int Of(string? cluster)
    {
        try
        {
            var limits = Limit().Matches(SlurmClient.Config(cluster)).Select(match => match.Groups["limit"].Value);
            return limits.Select(limit => int.Parse(limit, CultureInfo.InvariantCulture)).DefaultIfEmpty(Assumed).Min();
        }
        catch (InputException)
        {
            // A dry run needs no Slurm, and some sites keep scontrol from their users.
            return Assumed;
        }
    }

    [GeneratedRegex(@"(?:^|\s)(?:--clusters?[=\s]|-M)\s*(?<names>[^\s]+)")]
    private static partial Regex Clusters();

    // The first bounds the indices, which start at 0. The second, a scheduler parameter, bounds their count.
    [GeneratedRegex(@"\b(?:MaxArraySize|max_array_tasks) *= *(?<limit>[0-9]{1,9})\b", RegexOptions.IgnoreCase)]
    private static partial Regex Limit();
}
