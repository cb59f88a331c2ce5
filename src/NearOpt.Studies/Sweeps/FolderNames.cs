using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>
/// Names the folders of one sweep. A name follows from the values, so that a sweep with more values finds its earlier
/// folders.
/// </summary>
internal sealed partial class FolderNames
{
    private const int Longest = 100;
    private const int HashDigits = 8;

    // Some file systems ignore case.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string For(JsonObject values)
    {
        var parts = values.Select(entry => $"{entry.Key.Replace(':', '.')}-{ResultJson.Show(entry.Value)}");
        var plain = string.Join('_', parts).Replace("%", "pct", StringComparison.Ordinal);
        var safe = Unsafe().Replace(plain, "-").TrimEnd('-', '.');
        if (safe == plain && safe.Length <= Longest && taken.Add(safe))
            return safe;

        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(values.ToJsonString())));
        return $"{safe[..Math.Min(safe.Length, Longest)]}-{hash[..HashDigits]}";
    }

    [GeneratedRegex("[^A-Za-z0-9._]+")]
    private static partial Regex Unsafe();
}
