#load "src/python/build.cake"

var target = Argument("target", "Test");
const string Solution = "NearOpt.Framework.sln";
const string Configuration = "Release";

// The compiler runs the .NET analyzers, with warnings and nullable warnings as errors.
Task("Build").Does(() => DotNetBuild(Solution, new DotNetBuildSettings { Configuration = Configuration }));

Task("Test").IsDependentOn("Build").Does(() =>
    DotNetTest(Solution, new DotNetTestSettings { Configuration = Configuration, NoBuild = true }));

Task("Lint").IsDependentOn("Build").Does(() => DotNetTool(Solution, "csharpier", "check ."));

// The types and the layout of the report's scripts. Only this target needs Node.js.
Task("LintPage").Does(() =>
{
    string[] npm = ["npm", "npm.cmd"];
    Command(npm, "ci --no-audit --no-fund");
    Command(npm, "run lint");
});

// What an earlier build left behind, such as the plugin of a project that no longer exists, must not be shipped.
Task("CleanStaging").Does(() => CleanDirectories(new[] { "artifacts/plugins", "artifacts/publish" }));

// For this platform, or for another with --runtime=osx-arm64 and the like.
Task("Publish").IsDependentOn("CleanStaging").Does(() =>
{
    CleanDirectory("artifacts/nearopt");
    DotNetPublish("src/NearOpt.Cli", new DotNetPublishSettings
    {
        Configuration = Configuration,
        Runtime = Argument<string>("runtime", null),
        OutputDirectory = "artifacts/nearopt",
    });
});

// The tool for this platform, for another with --runtime=osx-arm64 and the like, or for all five with --runtime=all.
Task("Pack").IsDependentOn("CleanStaging").Does(() =>
{
    CleanDirectory("artifacts/packages");
    var build = new DotNetMSBuildSettings();
    if (HasArgument("runtime"))
        build.WithProperty("ToolPlatform", Argument<string>("runtime"));
    DotNetPack(Solution, new DotNetPackSettings { Configuration = Configuration, MSBuildSettings = build });
});

RunTarget(target);
