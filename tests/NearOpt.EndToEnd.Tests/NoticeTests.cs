namespace NearOpt.EndToEnd.Tests;

/// <summary>
/// Every third-party file that is shipped has its notice. <see cref="FreshCloneTests"/> opens the packages.
/// </summary>
internal sealed class NoticeTests
{
    private static readonly string[] Platforms = ["linux-x64", "linux-arm64", "osx-x64", "osx-arm64", "win-x64"];

    private static readonly string BuiltTool = Path.GetDirectoryName(Repository.Metadata("Tool"))!;

    private static readonly string OrToolsVersion = Repository.Metadata("OrToolsVersion");

    private static readonly Notices Source = new(Path.Combine(Repository.Root, Notices.FolderName));

    [Test]
    public void The_command_carries_a_notice_for_each_of_its_libraries() => Notices.AssertCover(BuiltTool);

    [TestCaseSource(nameof(Platforms))]
    public void Each_native_library_has_a_notice(string platform)
    {
        Assert.That(NativeLibraries(platform), Is.Not.Empty);
        Source.AssertNames(NativeLibraries(platform));
    }

    [Test]
    public void No_notice_names_a_file_that_is_not_shipped()
    {
        var shipped = Platforms.SelectMany(NativeLibraries).Concat(Notices.ThirdPartyFiles(BuiltTool)).ToList();
        var unused = Source.Patterns.Where(pattern => !shipped.Any(file => Notices.Matches(pattern, file)));
        Assert.That(unused, Is.Empty);
    }

    [Test]
    public void The_notices_are_for_the_shipped_version_of_OrTools() =>
        Assert.That(
            Source.Page,
            Does.Contain($"Google.OrTools {OrToolsVersion}"),
            "File names do not show what is compiled into them. Check that for the new version."
        );

    private static IEnumerable<string> NativeLibraries(string platform) =>
        Notices.ThirdPartyFiles(
            Path.Combine(Repository.Metadata("NuGetPackages"), $"google.ortools.runtime.{platform}", OrToolsVersion)
        );
}
