namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>The plugins that the template of each release made keep working, without being built again.</summary>
[TestFixtureSource(typeof(Release), nameof(Release.All))]
internal sealed class PluginPromiseTests(Release release) : Tool
{
    private const string Name = "from-earlier-release";

    [SetUp]
    public void RequireTheRelease() => release.Require();

    [TestCase("strategy", "method")]
    [TestCase("method", "method")]
    [TestCase("metaheuristic", "method")]
    [TestCase("metric", "metric")]
    [TestCase("fitness", "fitness")]
    [TestCase("solver", "solver")]
    public void A_plugin_built_against_it_loads_and_runs(string kind, string key)
    {
        var sources = release
            .Texts($"templates/plugin/{kind}/src")
            .Select(source => source.Replace("plugin-name", Name, StringComparison.Ordinal));
        UserCode.Build(Folder["plugins/Old/Old.dll"], release.Assemblies, [.. sources]);

        // Users are told to copy a whole build output, which may hold the old contracts too.
        string[] beside = ["NearOpt.Contracts.dll", "Google.OrTools.dll", "Google.Protobuf.dll"];
        foreach (var file in release.Assemblies.Where(file => beside.Contains(Path.GetFileName(file))))
            File.Copy(file, Folder[$"plugins/Old/{Path.GetFileName(file)}"]);

        string[] run = ["run", Island, "--explore", "cap_*", "--alternatives", "2", "--out", "out"];
        NearOpt([.. run, "--plugins", "plugins", "--set", $"{key}={Name}"]).Expect(0);

        var used = Manifest()["plugins"]!.AsArray().Select(plugin => $"{plugin!["name"]} in {plugin["file"]}");
        Assert.That(used, Does.Contain($"{Name} in Old.dll"));
        Assert.That(Points(), Has.Count.EqualTo(3));
    }

    [Test]
    public void Its_sources_and_tests_build_against_this_release(
        [Values("strategy", "method", "metaheuristic", "metric", "fitness", "solver")] string kind
    ) => UserCode.Build(Folder["Old.dll"], UserCode.TodaysAssemblies, release.Texts($"templates/plugin/{kind}"));
}
