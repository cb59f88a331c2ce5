using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.EndToEnd.Tests;

/// <summary>
/// Real models from other tools, judged by their known optima and by a checker that shares no code with NearOpt.
/// </summary>
internal sealed class SharedModelTests : Tool
{
    // Each takes minutes. Reading them is tested with the readers.
    private static readonly string[] Slow = ["tulipa_eu_investment", "osemosys_simplicity"];

    // HiGHS, which the checker uses, does not read these as they are meant.
    private static readonly string[] BeyondTheChecker = ["cases/", "dialects/", "forplan"];

    private static readonly string[] Methods = ["random-vector", "hsj", "min-max", "directionally-weighted"];

    private static IEnumerable<TestCaseData> Index()
    {
        var index = Path.Combine(Repository.Root, "..", "shared", "models", "index.tsv");
        var rows = File.Exists(index)
            ? File.ReadLines(index).Skip(1).Select(line => line.Split('\t'))
            :
            [
                ["index.tsv", "", ""],
            ];
        return rows.Where(row => !Slow.Any(row[0].Contains))
            .Select(
                (row, k) =>
                    new TestCaseData(row[0], row[1], row[2], Methods[k % Methods.Length]).SetArgDisplayNames(row[0])
            );
    }

    [TestCaseSource(nameof(Index))]
    public void A_model_gives_its_optimum_and_verified_alternatives_or_is_refused(
        string file,
        string optimum,
        string explore,
        string method
    )
    {
        var model = Repository.Shared($"models/{file}");
        var axes = explore.StartsWith('{') ? explore : JsonSerializer.Serialize(explore.Length > 0 ? explore : "*");
        var result = NearOpt(
            "run",
            model,
            "--out",
            "out",
            "--method",
            method,
            "--alternatives",
            "2",
            "--workers",
            "1",
            "--set",
            "patience=3",
            "--set",
            $"explore=[{axes}]"
        );
        if (optimum == "refuse")
        {
            Assert.That(result.Expect(2).Error, Does.Contain("line"));
            return;
        }
        result.Expect(0);
        var accuracy = (int)Manifest()["model"]!["integers"]! > 0 ? 1e-4 : 1e-8;
        Assert.That(
            (double)Manifest()["optimum"]!,
            Is.EqualTo(Number(optimum)).Within(accuracy * Math.Max(1, Math.Abs(Number(optimum))))
        );
        Assert.That(Rows("out/searches.csv").Select(row => row[1]), Has.None.EqualTo("rejected"));
        (
            BeyondTheChecker.Any(file.Contains) ? NearOpt("verify", "out") : SharedTool("check_run.py", model, "out")
        ).Expect(0);
    }

    [Test]
    public void The_open_axes_of_utopia_are_named_once_and_spores_goes_on()
    {
        var model = Repository.Shared("models/energy/osemosys_fast_utopia.mps.gz");
        var result = NearOpt(
                "run",
                model,
                "--out",
                "out",
                "--explore",
                "NewCapacity[*",
                "--method",
                "spores",
                "--alternatives",
                "3"
            )
            .Expect(0);
        Assert.That(
            result.Error.Split('\n'),
            Has.Exactly(1).Contains("189 of 441 axes are open").And.Exactly(1).Contains("maximum in the region")
        );
        Assert.That(
            Manifest()["axes"]!.AsArray().OfType<JsonObject>().Count(axis => axis.ContainsKey("openAbove")),
            Is.EqualTo(189)
        );
        Assert.That(Points(), Has.Count.EqualTo(4));
        SharedTool("check_run.py", model, "out").Expect(0);
    }

    [Test]
    public void Searches_by_cuts_match_a_plain_solver_loop_on_a_grid()
    {
        SharedTool("make_grid.py", "3", "96", "grid.mps").Expect(0);
        NearOpt(
                "run",
                "grid.mps",
                "--out",
                "out",
                "--explore",
                "cap_*",
                "--method",
                "random-vector",
                "--alternatives",
                "8",
                "--set",
                "resolve=cuts"
            )
            .Expect(0);
        SharedTool("check_run.py", "grid.mps", "out").Expect(0);
        var missed = SharedTool("baseline.py", "grid.mps", "out", "8", "dual")
            .Expect(0)
            .Output.Split("missed ")[1]
            .Split(' ')[0];
        Assert.That(Number(missed), Is.LessThan(2e-6));
    }
}
