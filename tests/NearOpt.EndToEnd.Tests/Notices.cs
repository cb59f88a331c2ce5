using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace NearOpt.EndToEnd.Tests;

/// <summary>The page of third-party notices, whose tables name each part's files by pattern.</summary>
internal static partial class Notices
{
    private const string FolderName = "third-party-notices";

    public static string Page { get; } = File.ReadAllText(Path.Combine(Repository.Root, FolderName, "README.md"));

    public static string[] Patterns { get; } =
    [
        .. Page.Split('\n')
            .Where(line => line.StartsWith('|'))
            .SelectMany(row => Quoted().Matches(row))
            .Select(match => match.Groups[1].Value),
    ];

    /// <summary>The names of the assemblies and native libraries under a folder that are not NearOpt's own.</summary>
    public static IEnumerable<string> ThirdPartyFiles(string folder) =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetFileName(file))
            .Where(name => Library().IsMatch(name) && !name.StartsWith("nearopt.", StringComparison.OrdinalIgnoreCase));

    public static bool Matches(string pattern, string file) => FileSystemName.MatchesSimpleExpression(pattern, file);

    public static bool IsNamed(string file) => Patterns.Any(pattern => Matches(pattern, file));

    /// <summary>Asserts that a shipped folder holds the notices, and no library that they leave out.</summary>
    public static void AssertCover(string folder)
    {
        Assert.That(ThirdPartyFiles(folder).Where(file => !IsNamed(file)), Is.Empty, $"Add these to {FolderName}.");

        var copies = Directory.GetDirectories(folder, FolderName, SearchOption.AllDirectories);
        Assert.That(copies, Is.Not.Empty, $"{folder} has no notices.");
        var licences = Licence().Matches(Page).Select(match => match.Value);
        foreach (var copy in copies)
        {
            foreach (var file in licences.Append("README.md").Append("dotnet/THIRD-PARTY-NOTICES.TXT"))
                Assert.That(Path.Combine(copy, file), Does.Exist);
        }
    }

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\.(dll|dylib|so(\.\d+)*)$")]
    private static partial Regex Library();

    [GeneratedRegex(@"licenses/\S+\.txt")]
    private static partial Regex Licence();
}
