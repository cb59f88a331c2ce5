using System.IO.Compression;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>An earlier release, taken from the git history.</summary>
internal sealed class Release
{
    private readonly string commit;
    private readonly Lazy<string> builtFolder;
    private readonly Lazy<bool> isInHistory;

    private Release(string version, string commit)
    {
        Version = version;
        this.commit = commit;
        builtFolder = new(() => Directory.Exists(Cache) ? Cache : Build());
        isInHistory = new(() =>
            Shell.Find("git") is not null && Git("cat-file", "-e", $"{commit}^{{commit}}").Code == 0
        );
    }

    public static Release[] All { get; } =
    [new("0.1.0", "2402ca5"), new("0.2.0", "8e2fc9a") { LaterAssemblyNames = ["NearOpt.Geometry"] }];

    public string Version { get; }

    /// <summary>The assemblies that had a public API.</summary>
    public string[] AssemblyNames =>
        [
            "NearOpt.Contracts",
            "NearOpt.Formats",
            "NearOpt.Region",
            "NearOpt.Host",
            "NearOpt.Library",
            "NearOpt.OrTools",
            "NearOpt.Testing",
            .. LaterAssemblyNames,
        ];

    /// <summary>The files of those assemblies and of their dependencies.</summary>
    public string[] Assemblies => Directory.GetFiles(builtFolder.Value, "*.dll");

    private string[] LaterAssemblyNames { get; init; } = [];

    // The commit never changes, so one build serves every later test run.
    private string Cache => Path.Combine(Repository.Root, "artifacts", "releases", commit);

    /// <summary>Skips the test in a copy of the sources that lacks the history.</summary>
    public void Require() => Repository.Require(isInHistory.Value, $"git, and commit {commit} in the history");

    public override string ToString() => Version;

    public string Text(string path) => Git("show", $"{commit}:{path}").Expect(0).Output;

    /// <summary>The text of each file under a folder.</summary>
    public string[] Texts(string folder)
    {
        var paths = Git("ls-tree", "-r", "--name-only", commit, "--", folder).Expect(0).Output;
        return [.. paths.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Text)];
    }

    private static ShellResult Git(params string[] arguments) => Shell.Run(Repository.Root, ["git", .. arguments]);

    private string Build()
    {
        using var checkout = new TempFolder();

        // The built-in plugins are left out: nothing is compiled against them.
        string[] sources = ["src", "plugins/BuiltInPlugins.props", "Directory.Build.props", "Directory.Packages.props"];
        Git(["archive", "--output", checkout["sources.zip"], commit, .. sources]).Expect(0);
        ZipFile.ExtractToDirectory(checkout["sources.zip"], checkout.Root);
        var projects = string.Join(';', AssemblyNames.Select(name => $"../src/{name}/*.csproj"));
        checkout.Write(
            "All/All.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <ItemGroup>
                <ProjectReference Include="{projects}" />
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
