namespace NearOpt.EndToEnd.Tests;

/// <summary>
/// Someone with the .NET SDK, an empty home and no trace of NearOpt. Nothing is written outside their folder.
/// </summary>
internal sealed class NewUser : IDisposable
{
    private readonly (string, string)[] environment;

    public NewUser()
    {
        var (home, packages) = (Directory.CreateDirectory(Folder["home"]).FullName, Folder["home/.nuget/packages"]);
        environment =
        [
            ("HOME", home),
            ("DOTNET_CLI_HOME", home),
            ("XDG_DATA_HOME", Path.Combine(home, "data")),
            ("XDG_CONFIG_HOME", Path.Combine(home, "config")),
            ("NUGET_PACKAGES", packages),
            ("NUGET_HTTP_CACHE_PATH", Path.Combine(home, "http")),
            ("NUGET_FALLBACK_PACKAGES", ""),
            ("NEAROPT_HOME", ""),
            ("DOTNET_ADD_GLOBAL_TOOLS_TO_PATH", "0"),
            ("DOTNET_GENERATE_ASPNET_CERTIFICATE", "false"),
            ("DOTNET_CLI_UI_LANGUAGE", "en"),
            ("MSBUILDDISABLENODEREUSE", "1"),
        ];
        LinkOtherPackages(packages);
    }

    public TempFolder Folder { get; } = new();

    /// <summary>Runs a command that must succeed, in a folder under the user's own, and gives its output.</summary>
    public string Run(string folder, params string[] command)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        var result = Shell.Run(Directory.CreateDirectory(Folder[folder]).FullName, command, environment);
        TestContext.Out.WriteLine($"{clock.Elapsed.TotalSeconds, 4:F0} s  {string.Join(' ', command)}");
        return result.Expect(0).Output;
    }

    public void Dispose() => Folder.Dispose();

    // Saves downloading them again. NearOpt's own are left out, so that a stale package of the same version cannot pass
    // for a fresh one.
    private static void LinkOtherPackages(string packages)
    {
        foreach (
            var package in new DirectoryInfo(Repository.Metadata("NuGetPackages"))
                .GetDirectories()
                .Where(package => !package.Name.StartsWith("nearopt", StringComparison.Ordinal))
        )
        {
            var copy = Directory.CreateDirectory(Path.Combine(packages, package.Name));
            foreach (
                var version in package
                    .GetDirectories()
                    .Where(version => File.Exists(Path.Combine(version.FullName, ".nupkg.metadata")))
            )
                Directory.CreateSymbolicLink(Path.Combine(copy.FullName, version.Name), version.FullName);
        }
    }
}
