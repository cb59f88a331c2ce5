namespace NearOpt.Contracts.Tests.DropIn;

/// <summary>Runs the built command in a scratch folder of each test's own.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal abstract class CommandFixture : IDisposable
{
    protected static string Island { get; } = Path.Combine(Repository.Root, "config", "models", "island.lp");

    protected TempFolder Folder { get; } = new();

    protected string Tool { get; set; } = Repository.Metadata("Tool");

    public void Dispose() => Folder.Dispose();

    protected ShellResult Command(params string[] arguments) => Shell.Run(Folder.Root, ["dotnet", Tool, .. arguments]);

    protected ShellResult Run(string method, params string[] more) =>
        Command([
            "run",
            Island,
            "--explore",
            "cap_*",
            "--method",
            method,
            "--alternatives",
            "5",
            "--out",
            method,
            "--plugins",
            "drop",
            .. more,
        ]);

    /// <summary>How many alternatives a result folder lists, the optimum not counted.</summary>
    protected int Alternatives(string result) => File.ReadAllLines(Folder[$"{result}/alternatives.csv"]).Length - 2;
}
