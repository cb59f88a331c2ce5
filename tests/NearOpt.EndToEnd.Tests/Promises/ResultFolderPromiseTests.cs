using System.Text.Json.Nodes;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>The folders under <c>tests/formats</c>, which earlier releases wrote, open whole and continue.</summary>
[TestFixture("release-0.1.0", "complete", 1, 2)]
[TestFixture("release-0.1.0", "partial", 1, 3)]
[TestFixture("release-0.1.0", "sweep", 3, 1)]
[TestFixture("release-0.2.0", "auto", 1, 2)]
[TestFixture("release-0.2.0", "stock", 1, 1)]
[TestFixture("release-0.2.0", "partial", 1, 4)]
[TestFixture("release-0.2.0", "sweep", 2, 1)]
[TestFixture("version-1", "run", 1, 3)]
[TestFixture("version-1", "sweep", 2, 2)]
internal sealed class ResultFolderPromiseTests(string release, string result, int runCount, int alternatives) : Tool
{
    private string[] runs = [];

    [SetUp]
    public void CopyTheFolder()
    {
        Folder.CopyFrom(Path.Combine(Repository.Root, "tests", "formats", release));
        var manifests = Directory.GetFiles(Folder[result], "run.json", SearchOption.AllDirectories);
        runs = [.. manifests.Select(file => Path.GetRelativePath(Folder.Root, Path.GetDirectoryName(file)!))];
        Assert.That(runs, Has.Length.EqualTo(runCount));
    }

    [Test]
    public void It_verifies_reports_and_blends()
    {
        AssertVerifies(alternatives);
        NearOpt("report", result).Expect(0);
        Assert.That(Folder[$"{result}/report.html"], Does.Exist);
        foreach (var run in runs)
            Assert.That(PlansInReport(run), Has.Count.EqualTo(alternatives + 1), run);
        NearOpt("blend", runs[0], "--out", "blend.sol").Expect(0);
        Assert.That(Folder["blend.sol"], Does.Exist);
    }

    [Test]
    public void It_continues_and_keeps_its_work()
    {
        var before = runs.ToDictionary(run => run, Work);
        var wanted = alternatives + 2;

        // The second step starts from the run.json that today's release wrote in the first.
        var error = ContinueTo(wanted - 1) + ContinueTo(wanted);

        Assert.That(error, Does.Not.Contain(SolvingTheModel));
        foreach (var run in runs)
        {
            AssertKept(before[run], run);
            Assert.That((string?)Manifest(run)["status"], Is.EqualTo("complete"));
        }
        AssertVerifies(wanted);
    }

    private string ContinueTo(int count) =>
        NearOpt("run", $"{result}.config.json", "--alternatives", $"{count}").Expect(0).Error;

    private JsonArray PlansInReport(string run)
    {
        var page = File.ReadAllText(Folder[$"{run}/report.html"]);
        var data = page.Split("id=\"data\">")[1].Split("</script>")[0];
        return JsonNode.Parse(data)!["plans"]!.AsArray();
    }

    private void AssertVerifies(int count) =>
        Assert.That(
            NearOpt("verify", result).Expect(0).Output.Split('\n'),
            Has.Exactly(runCount).Contains($"all {count + 1} solutions verified")
        );
}
