using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace NearOpt.EndToEnd.Tests;

/// <summary>A folder of third-party notices. The tables of its page name each part's files by pattern.</summary>
internal sealed partial class Notices(string folder)
{
    public const string FolderName = "third-party-notices";

    public string Page { get; } = File.ReadAllText(Path.Combine(folder, "README.md"));

    public IEnumerable<string> Patterns =>
        Page.Split('\n')
            .Where(line => line.StartsWith('|'))
            .SelectMany(row => Quoted().Matches(row))
            .Select(match => match.Groups[1].Value);

    /// <summary>The names of the assemblies and native libraries under a folder that are not NearOpt's own.</summary>
    public static IEnumerable<string> ThirdPartyFiles(string shipped) =>
        Directory
            .EnumerateFiles(shipped, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetFileName(file))
            .Where(name => Library().IsMatch(name) && !name.StartsWith("nearopt.", StringComparison.OrdinalIgnoreCase));

    public static bool Matches(string pattern, string file) => FileSystemName.MatchesSimpleExpression(pattern, file);

    /// <summary>Asserts that a shipped folder holds the notices, and no library that they leave out.</summary>
    public static void AssertCover(string shipped)
    {
        var copies = Directory.GetDirectories(shipped, FolderName, SearchOption.AllDirectories);
        Assert.That(copies, Is.Not.Empty, $"{shipped} has no notices.");
        foreach (var copy in copies)
        {
            var notices = new Notices(copy);
            notices.AssertNames(ThirdPartyFiles(shipped));
            var licences = Licence().Matches(notices.Page).Select(match => match.Value);
            foreach (var file in licences.Append("dotnet/THIRD-PARTY-NOTICES.TXT"))
                Assert.That(Path.Combine(copy, file), Does.Exist);
        }
    }

    public void AssertNames(IEnumerable<string> files)
    {
        var patterns = Patterns.ToList();
        var unnamed = files.Where(file => !patterns.Any(pattern => Matches(pattern, file)));
        Assert.That(unnamed, Is.Empty, $"Add these to {FolderName}/README.md.");
    }

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\.(dll|dylib|so(\.\d+)*)$")]
    private static partial Regex Library();

    [GeneratedRegex(@"licenses/\S+\.txt")]
    private static partial Regex Licence();
}
