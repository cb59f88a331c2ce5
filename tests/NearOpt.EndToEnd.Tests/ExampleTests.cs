namespace NearOpt.EndToEnd.Tests;

internal sealed class ExampleTests : Tool
{
    private static IEnumerable<string> Examples() =>
        Directory
            .GetFiles(Path.Combine(Repository.Root, "config"), "*.json")
            .Select(file => Path.GetFileName(file))
            .Where(name => !name.Contains("schema", StringComparison.Ordinal));

    [TestCaseSource(nameof(Examples))]
    public void Every_example_runs_and_verifies(string name)
    {
        NearOpt("run", Path.Combine(Repository.Root, "config", name), "--out", "out").Expect(0);
        Assert.That(Directory.GetFiles(Folder["out"], "2.sol", SearchOption.AllDirectories), Is.Not.Empty);
        NearOpt("verify", "out").Expect(0);
    }
}
