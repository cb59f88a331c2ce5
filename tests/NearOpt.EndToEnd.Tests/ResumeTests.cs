using System.Diagnostics;

namespace NearOpt.EndToEnd.Tests;

/// <summary>No finished work is lost, however a run ends.</summary>
internal sealed class ResumeTests : Tool
{
    [TestCase("random-vector")]
    [TestCase("directionally-weighted")]
    [TestCase("spores")]
    [TestCase("max-distance")]
    [TestCase("psoga")]
    public void Ten_kills_at_random_points_lose_no_alternative(string method)
    {
        SharedTool("make_grid.py", "3", "24", "grid.mps").Expect(0);
        string[] run =
        [
            "run",
            "grid.mps",
            "--out",
            "out",
            "--method",
            method,
            "--explore",
            "cap_*",
            "--set",
            "patience=1000",
        ];
        var (random, kept) = (new Random(method.Length), new Dictionary<string, string>());
        for (var kill = 0; kill < 10; kill++)
        {
            // Kills come while the folder is being set up or mended, and while alternatives are being written.
            var (early, stamp) = (kill % 3 == 0, File.GetLastWriteTimeUtc(Folder["out/run.json"]));
            using var process = Start([.. run, "--alternatives", $"{Listed() + 8}"]);
            var goal = Listed() + 1;
            Shell.WaitUntil(
                () =>
                    process.HasExited
                    || (early ? File.GetLastWriteTimeUtc(Folder["out/run.json"]) != stamp : Listed() >= goal),
                "the run to get going",
                pause: 1
            );
            Thread.Sleep(random.Next(early ? 60 : 10));
            process.Kill();
            Assert.That(process.Finish().Error, Does.Not.Contain("error"));
            Keep(kept);
        }
        NearOpt([.. run, "--alternatives", $"{Listed() + 1}"]).Expect(0);
        Keep(kept);
        Assert.That(
            Rows("out/searches.csv").Where(row => row[1] == "found").Select(row => row[2]),
            Is.EqualTo(Rows("out/alternatives.csv").Skip(1).Select(row => row[0]))
        );
        Assert.That(Listed(), Is.GreaterThan(6));
        SharedTool("check_run.py", "grid.mps", "out").Expect(0);
    }

    [TestCase("\"spores\"")]
    [TestCase("{\"name\":\"hsj\",\"cumulative\":true}")]
    [TestCase("\"random-vector\"")]
    public void Raising_the_alternatives_goes_on_as_one_run_would_have(string method)
    {
        string[] run = ["run", Island, "--explore", "cap_*", "--gap", "5%", "--set", $"method={method}"];
        NearOpt([.. run, "--out", "out", "--alternatives", "1"]).Expect(0);
        NearOpt([.. run, "--out", "out", "--alternatives", "3"]).Expect(0);
        NearOpt([.. run, "--out", "whole", "--alternatives", "3"]).Expect(0);
        Assert.That(Points(), Has.Count.EqualTo(4).And.EqualTo(Points("whole")).Within(1e-6));
        Assert.That(Weights("out"), Is.EqualTo(Weights("whole")).Within(1e-9));

        List<double[]> Weights(string result) =>
            [.. Rows($"{result}/searches.csv").Select(row => row[4..].Select(Number).ToArray())];
    }

    [TestCase("alternatives.csv")]
    [TestCase("searches.csv")]
    [TestCase("journal.jsonl")]
    [TestCase("alternatives.csv searches.csv")]
    [TestCase("alternatives.csv searches.csv journal.jsonl")]
    [TestCase("solutions/4.sol")]
    public void A_torn_last_write_is_recovered(string files)
    {
        string[] run =
        [
            "run",
            Island,
            "--out",
            "out",
            "--explore",
            "cap_*",
            "--method",
            "random-vector",
            "--workers",
            "1",
        ];
        NearOpt([.. run, "--alternatives", "4"]).Expect(0);
        var before = Points();
        foreach (var file in files.Split(' '))
            File.WriteAllText(Folder[$"out/{file}"], File.ReadAllText(Folder[$"out/{file}"])[..^25]);
        NearOpt([.. run, "--alternatives", "6"]).Expect(0);
        Assert.That(Points(), Has.Count.EqualTo(7));
        Assert.That(Points()[..5], Is.EqualTo(before).Within(1e-6));
        NearOpt("verify", "out").Expect(0);
    }

    [TestCase("INT", 130)]
    [TestCase("TERM", 143)]
    public void A_signal_stops_the_solver_and_leaves_a_partial_folder(string signal, int code)
    {
        Repository.Require(OperatingSystem.IsLinux(), "POSIX signals");

        // The optimum is all zeros, but pushing any of these rows to its exact value is a market-split problem, which
        // takes hours.
        var random = new Random(1);
        var rows = Enumerable
            .Range(0, 6)
            .Select(_ => Enumerable.Range(0, 50).Select(_ => random.Next(1, 100)).ToArray())
            .Select(
                (row, i) =>
                    $" r{i}: {string.Join(" + ", row.Select((a, j) => $"{a} b{j}"))} + slack{i} = {row.Sum() / 2}"
            );
        var binaries = Enumerable.Range(0, 50).Select(j => $"b{j}").ToList();
        Folder.Write(
            "hard.lp",
            $"Minimize\n {string.Join(" + ", binaries)}\nSubject To\n{string.Join('\n', rows)}\nBinary\n {string.Join(' ', binaries)}\nEnd\n"
        );
        string[] run =
        [
            "run",
            "hard.lp",
            "--out",
            "out",
            "--explore",
            "slack*",
            "--method",
            "hsj",
            "--set",
            "absoluteGap=50",
        ];

        // A test runner in the background hands SIGINT down as ignored.
        using var process = Shell.Start(Folder.Root, ["env", "--default-signal", .. Command, .. run]);
        Shell.WaitUntil(() => process.StandardError.ReadLine() is null or "searching", "the search to start");
        Assert.That(NearOpt(run).Expect(2).Error, Does.Contain("in use by another NearOpt process"));
        Shell.Run(Folder.Root, ["bash", "-c", $"kill -{signal} {process.Id}"]).Expect(0);
        process.Finish().Expect(code);
        Assert.That((string?)Manifest()["status"], Is.EqualTo("partial"));
        Assert.That(
            Folder["out/.lock"],
            Does.Not.Exist,
            "The solver must stop by itself, so that the run ends in order."
        );
        NearOpt("verify", "out").Expect(0);
    }

    private Process Start(string[] arguments) => Shell.Start(Folder.Root, [.. Command, .. arguments]);

    private int Listed() =>
        File.Exists(Folder["out/alternatives.csv"])
            ? Math.Max(0, File.ReadAllText(Folder["out/alternatives.csv"]).Count(letter => letter == '\n') - 2)
            : 0;

    // Whatever has been listed once must stay, to the letter.
    private void Keep(Dictionary<string, string> kept)
    {
        var now = (File.Exists(Folder["out/alternatives.csv"]) ? Rows("out/alternatives.csv") : []).ToDictionary(
            row => row[0],
            row => string.Join(',', row) + File.ReadAllText(Folder[$"out/solutions/{row[0]}.sol"])
        );
        Assert.That(now, Is.SupersetOf(kept));
        foreach (var (id, text) in now)
            kept[id] = text;
    }
}
