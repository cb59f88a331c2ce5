namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>The programs in the manual of each release run on today's assemblies, built again or not.</summary>
[TestFixtureSource(typeof(Release), nameof(Release.All))]
internal sealed class ProgramPromiseTests(Release release) : Tool
{
    private const string RuntimeConfig = """
        { "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" } } }
        """;

    [SetUp]
    public void RequireTheRelease() => release.Require();

    [Test]
    public void Compiled_against_it_they_run_on_this_release() => BuildAndRun(release.Assemblies);

    [Test]
    public void Their_sources_build_against_this_release_and_run() => BuildAndRun(UserCode.TodaysAssemblies);

    private void BuildAndRun(string[] assemblies)
    {
        Folder.CopyFrom(AppContext.BaseDirectory, "app");
        Folder.CopyFrom(Repository.BuiltPlugins, "app/plugins");
        Folder.Write("app/Program.runtimeconfig.json", RuntimeConfig);
        Folder.Write("config/models/island.lp", release.Text("config/models/island.lp"));

        // A model built in code, one handed over from OR-Tools, and one read from a file under a service collection.
        var programs = release.Text("docs/library.md").Split("```csharp\n")[1..];
        Assert.That(programs, Has.Length.EqualTo(3));
        foreach (var program in programs.Select(block => block.Split("```")[0]))
        {
            UserCode.Build(Folder["app/Program.dll"], assemblies, program);
            var output = Shell.Run(Folder.Root, ["dotnet", "app/Program.dll"]).Expect(0).Output;
            Assert.That(output, Does.Match("(?m)^3: "), "The third alternative must be printed.");
        }
    }
}
