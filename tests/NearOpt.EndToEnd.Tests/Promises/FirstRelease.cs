using System.IO.Compression;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>Release 0.1.0, taken from the git history.</summary>
internal static class FirstRelease
{
    private const string Commit = "2402ca5";

    // The commit never changes, so one build serves every later test run.
    private static readonly string Cache = Path.Combine(Repository.Root, "artifacts", "releases", Commit);

    private static readonly Lazy<string> BuiltFolder = new(() => Directory.Exists(Cache) ? Cache : Build());

    private static readonly Lazy<bool> IsInHistory = new(() =>
        Shell.Find("git") is not null && Git("cat-file", "-e", $"{Commit}^{{commit}}").Code == 0
    );

    /// <summary>The assemblies that had a public API.</summary>
    public static string[] AssemblyNames { get; } =
    [
        "NearOpt.Contracts",
        "NearOpt.Formats",
        "NearOpt.Region",
        "NearOpt.Host",
        "NearOpt.Library",
        "NearOpt.OrTools",
        "NearOpt.Testing",
    ];

    /// <summary>The files of those assemblies and of their dependencies.</summary>
    public static string[] Assemblies => Directory.GetFiles(BuiltFolder.Value, "*.dll");

    /// <summary>Skips the test in a copy of the sources that lacks the history.</summary>
    public static void Require() => Repository.Require(IsInHistory.Value, $"git, and commit {Commit} in the history");

    public static string Text(string path) => Git("show", $"{Commit}:{path}").Expect(0).Output;

    /// <summary>The text of each file under a folder.</summary>
    public static string[] Texts(string folder)
    {
        var paths = Git("ls-tree", "-r", "--name-only", Commit, "--", folder).Expect(0).Output;
        return [.. paths.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Text)];
    }

    private static ShellResult Git(params string[] arguments) => Shell.Run(Repository.Root, ["git", .. arguments]);

    private static string Build()
    {
        using var checkout = new TempFolder();

        // The built-in plugins are left out: nothing is compiled against them.
        string[] sources = ["src", "plugins/BuiltInPlugins.props", "Directory.Build.props", "Directory.Packages.props"];
        Git(["archive", "--output", checkout["sources.zip"], Commit, .. sources]).Expect(0);
        ZipFile.ExtractToDirectory(checkout["sources.zip"], checkout.Root);
        checkout.Write(
            "All/All.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <ItemGroup>
                <ProjectReference Include="../src/NearOpt.OrTools/*.csproj;../src/NearOpt.Testing/*.csproj" />
              </ItemGroup>
            </Project>
            """
        );

        // What later analyzers or advisories say of the release cannot be mended any more.
        string[] settings =
        [
            "-p:RunAnalyzers=false",
            "-p:NuGetAudit=false",
            "-p:TreatWarningsAsErrors=false",
            "-p:CopyLocalLockFileAssemblies=true",
            "-p:CopyLocalRuntimeTargetAssets=false",
        ];
        Shell.Run(checkout.Root, ["dotnet", "build", "All", "-nodeReuse:false", .. settings]).Expect(0);

        // Moved into place whole, so that an interrupted build leaves no cache.
        var staging = Directory.CreateDirectory($"{Cache}.{Environment.ProcessId}").FullName;
        foreach (var file in Directory.GetFiles(checkout["artifacts/bin/All/release"], "*.dll"))
            File.Copy(file, Path.Combine(staging, Path.GetFileName(file)), overwrite: true);
        Directory.Move(staging, Cache);
        return Cache;
    }
}
