using System.IO.Compression;

namespace NearOpt.EndToEnd.Tests;

/// <summary>
/// Follows the manual from a clone of the last commit, as a new user would. Changes that are not committed play no
/// part.
/// </summary>
[NonParallelizable]
internal sealed class FreshCloneTests : IDisposable
{
    // One platform's solvers fit, with the package that the installation keeps. Two platforms' do not.
    private const long MostInstalledBytes = 200_000_000;

    private readonly Lazy<NewUser> user = new();

    private NewUser User => user.Value;

    private TempFolder Folder => User.Folder;

    private string Command => Folder["home/.dotnet/tools/nearopt"];

    private static string Version => Repository.Metadata("Version");

    [Test]
    public void A_new_user_packs_installs_writes_plugins_and_uses_the_library()
    {
        if (Environment.GetEnvironmentVariable("CI") != "true")
            Assert.Ignore("It builds everything again, which takes minutes. Set CI=true to run it.");
        Repository.Require(
            Shell.Find("git") is not null && Path.Exists(Path.Combine(Repository.Root, ".git")),
            "git and a git checkout, on Linux or macOS"
        );

        PackAndRemoveTheClone();
        FindTheNoticesInThePackages();
        InstallAndRunTheTool();
        User.Run("work", "dotnet", "new", "install", Folder[$"packages/NearOpt.Templates.{Version}.nupkg"]);
        WriteASolverWithoutARegisteredSource();
        User.Run("work", "dotnet", "nuget", "add", "source", Folder["packages"], "--name", "nearopt");
        WriteAStrategy();
        GenerateTheOtherKinds();
        UseTheLibrary();
    }

    public void Dispose()
    {
        if (user.IsValueCreated)
            User.Dispose();
    }

    private void PackAndRemoveTheClone()
    {
        Shell.Run(Folder.Root, ["git", "clone", "--quiet", new Uri(Repository.Root).AbsoluteUri, "clone"]).Expect(0);
        User.Run("clone", "dotnet", "tool", "restore");
        User.Run("clone", "dotnet", "cake", "--target=Pack");
        Directory.Move(Folder["clone/artifacts/packages"], Folder["packages"]);
        Directory.Move(Folder["clone/config"], Folder["config"]);
        Directory.Move(Folder["clone/docs"], Folder["docs"]);
        Directory.Delete(Folder["clone"], recursive: true);
    }

    private void FindTheNoticesInThePackages()
    {
        foreach (var package in Directory.GetFiles(Folder["packages"], "*.nupkg"))
        {
            var unpacked = Folder[$"unpacked/{Path.GetFileName(package)}"];
            ZipFile.ExtractToDirectory(package, unpacked);
            if (Notices.ThirdPartyFiles(unpacked).Any())
                Notices.AssertCover(unpacked);
        }
        Assert.That(Folder[$"unpacked/NearOpt.{Version}.nupkg/{Notices.FolderName}"], Does.Exist);
    }

    private void InstallAndRunTheTool()
    {
        User.Run("work", "dotnet", "tool", "install", "--global", "NearOpt.Cli", "--source", Folder["packages"]);
        var installed = new DirectoryInfo(Folder["home/.dotnet/tools"]).GetFiles("*", SearchOption.AllDirectories);
        var bytes = installed.Sum(file => file.Length);
        TestContext.Out.WriteLine($"The installed tool takes {bytes / 1e6:F0} MB.");
        Assert.That(bytes, Is.LessThan(MostInstalledBytes));
        Assert.That(
            installed.Where(file => file.Name.StartsWith("libhighs.", StringComparison.Ordinal)),
            Has.One.Items
        );
        Assert.That(User.Run("work", Command, "plugins"), Does.Contain("solver scip").And.Not.Contain("broken"));
        Explore("built-in");
    }

    private void WriteASolverWithoutARegisteredSource()
    {
        User.Run(
            "work",
            "dotnet",
            "new",
            "nearopt-plugin",
            "-n",
            "my-solver",
            "--kind",
            "solver",
            "--packages",
            Folder["packages"]
        );
        PassItsContract("my-solver");
        Directory.Move(Folder["work/my-solver/src/bin/Debug/net10.0"], Folder["work/MySolverFolder"]);
        Explore("solver", "--set", "solver=my-solver", "--plugins", "MySolverFolder");
    }

    private void WriteAStrategy()
    {
        User.Run("work", "dotnet", "new", "nearopt-plugin", "-n", "Probe");
        Assert.That(File.ReadAllLines(Folder["work/Probe/src/ProbeStrategy.cs"]), Has.Length.AtMost(30));
        PassItsContract("Probe");
        Directory.CreateDirectory(Folder["home/.nearopt/plugins"]);
        File.Copy(Folder["work/Probe/src/bin/Debug/net10.0/Probe.dll"], Folder["home/.nearopt/plugins/Probe.dll"]);
        Explore("probe", "--method", "probe", "--set", "method:noise=2");
    }

    private void GenerateTheOtherKinds()
    {
        foreach (var kind in new[] { "Method", "Metaheuristic", "Metric", "Fitness", "Naming" })
        {
            User.Run(
                "work",
                "dotnet",
                "new",
                "nearopt-plugin",
                "-n",
                "Other",
                "-o",
                kind,
                "--kind",
                kind.ToLowerInvariant()
            );
            Assert.That(
                File.ReadAllText(Folder[$"work/{kind}/src/Other{kind}.cs"]),
                Does.Match($"""\[{kind}\(\s*"other"[,)]""")
            );
        }
    }

    // The page's first program needs one package, and the one that uses OR-Tools a second.
    private void UseTheLibrary()
    {
        string[] programs =
        [
            .. File.ReadAllText(Folder["docs/library.md"])
                .Split("```csharp\n")
                .Skip(1)
                .Select(block => block.Split("```")[0]),
        ];
        User.Run("work", "dotnet", "new", "console", "-n", "App", "--no-restore");
        Write("NearOpt", programs[0]);
        Assert.That(User.Run("work/App", "dotnet", "run"), Does.Match("(?m)^3: "));

        Write("NearOpt.OrTools", programs.First(code => code.Contains("Google.OrTools", StringComparison.Ordinal)));
        User.Run("work/App", "dotnet", "publish", "--use-current-runtime", "--output", Folder["published"]);
        Assert.That(User.Run("published", "dotnet", "App.dll"), Does.Match("(?m)^3: "));
        Assert.That(Directory.GetFiles(Folder["published"], "libhighs.*", SearchOption.AllDirectories), Has.One.Items);

        void Write(string package, string program)
        {
            User.Run("work/App", "dotnet", "add", "package", package, "--version", Version, "--no-restore");
            Folder.Write("work/App/Program.cs", program);
        }
    }

    private void PassItsContract(string project) =>
        Assert.That(
            User.Run($"work/{project}", "dotnet", "test"),
            Does.Match(@"Failed: +0, Passed: +[1-9]\d*, Skipped: +0").And.Not.Contain("warning")
        );

    private void Explore(string result, params string[] arguments)
    {
        User.Run(
            "work",
            [
                Command,
                "run",
                Folder["config/models/island.lp"],
                "--explore",
                "cap_*",
                "--alternatives",
                "3",
                "--out",
                result,
                .. arguments,
            ]
        );
        Assert.That(Folder[$"work/{result}/solutions/3.sol"], Does.Exist);
        User.Run("work", Command, "verify", result);
    }
}
