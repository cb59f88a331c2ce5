namespace NearOpt.EndToEnd.Tests;

/// <summary>No finished work is lost, however a run ends.</summary>
internal sealed class InterruptionTests : Tool
{
    private const int KilledCode = 137;

    [TestCase("random-vector")]
    [TestCase("directionally-weighted")]
    [TestCase("spores")]
    [TestCase("max-distance")]
    [TestCase("psoga")]
    public void Ten_kills_at_random_points_lose_no_work(string method)
    {
        SharedTool("make_grid.py", "3", "24", "grid.mps").Expect(0);
        string[] run = ["run", "grid.mps", "--out", "out", "--method", method, "--explore", "cap_*"];
        run = [.. run, "--set", "patience=1000"];
        var random = new Random(method.Length);
        var codes = new List<int>();
        for (var kill = 0; kill < 10; kill++)
        {
            // Kills come while the folder is being set up or mended, and while alternatives are being written.
            var isEarly = kill % 3 == 0;
            AssertLosesNothing(() => codes.Add(StartAndKill(run, isEarly, random)));
        }
        AssertLosesNothing(() => NearOpt([.. run, "--alternatives", $"{Listed() + 1}"]).Expect(0));

        Assert.That(codes, Does.Contain(KilledCode).And.All.AnyOf(0, KilledCode));
        Assert.That(
            Rows("out/searches.csv").Where(row => row[1] == "found").Select(row => row[2]),
            Is.EqualTo(Rows("out/alternatives.csv").Skip(1).Select(row => row[0]))
        );
        Assert.That(Listed(), Is.GreaterThan(6));
        SharedTool("check_run.py", "grid.mps", "out").Expect(0);
    }

    [TestCase("INT", 130)]
    [TestCase("TERM", 143)]
    public void A_signal_stops_the_solver_and_leaves_a_partial_folder(string signal, int code)
    {
        Repository.Require(OperatingSystem.IsLinux(), "POSIX signals");
        Folder.Write("hard.lp", MarketSplitModel());
        string[] run = ["run", "hard.lp", "--out", "out", "--explore", "slack*", "--method", "hsj"];
        run = [.. run, "--set", "absoluteGap=50"];

        // A test runner in the background hands SIGINT down as ignored.
        using var process = Shell.Start(Folder.Root, ["env", "--default-signal", .. Command, .. run]);
        try
        {
            Shell.WaitUntil(() => process.StandardError.ReadLine() is null or "searching", "the search to start");
            Assert.That(Folder["out/.lock"], Does.Exist);
            Assert.That(NearOpt(run).Expect(2).Error, Does.Contain("in use by another NearOpt process"));
            Shell.Run(Folder.Root, ["bash", "-c", $"kill -{signal} {process.Id}"]).Expect(0);
            process.Finish().Expect(code);
        }
        finally
        {
            process.Kill();
        }
        Assert.That((string?)Manifest()["status"], Is.EqualTo("partial"));
        Assert.That(Folder["out/.lock"], Does.Not.Exist, "The solver must stop by itself, for an orderly end.");
        NearOpt("verify", "out").Expect(0);
    }

    // The optimum is all zeros, but pushing any of these rows to its exact value takes hours.
    private static string MarketSplitModel()
    {
        var random = new Random(1);
        var binaries = Enumerable.Range(0, 50).Select(j => $"b{j}").ToList();
        return $"""
            Minimize
             {string.Join(" + ", binaries)}
            Subject To
            {string.Join('\n', Enumerable.Range(0, 6).Select(Row))}
            Binary
             {string.Join(' ', binaries)}
            End
            """;

        string Row(int i)
        {
            var coefficients = binaries.Select(_ => random.Next(1, 100)).ToList();
            var terms = coefficients.Zip(binaries, (coefficient, binary) => $"{coefficient} {binary}");
            return $" r{i}: {string.Join(" + ", terms)} + slack{i} = {coefficients.Sum() / 2}";
        }
    }

    private int StartAndKill(string[] run, bool isEarly, Random random)
    {
        var listed = Listed();
        var saved = File.GetLastWriteTimeUtc(Folder["out/run.json"]);
        using var process = Shell.Start(Folder.Root, [.. Command, .. run, "--alternatives", $"{listed + 8}"]);
        Shell.WaitUntil(() => process.HasExited || IsUnderWay(), "the run to get going", pause: 1);
        Thread.Sleep(random.Next(isEarly ? 60 : 10));
        process.Kill();
        return process.Finish().Code;

        bool IsUnderWay() => isEarly ? File.GetLastWriteTimeUtc(Folder["out/run.json"]) != saved : Listed() > listed;
    }

    // Whatever has been listed once must stay, to the letter.
    private void AssertLosesNothing(Action attempt)
    {
        var work = Work();
        var solutions = ListedSolutions();
        attempt();
        AssertKept(work);
        Assert.That(ListedSolutions().Take(solutions.Count), Is.EqualTo(solutions));
    }

    private List<string> ListedSolutions()
    {
        var ids = Work()["alternatives.csv"].Split('\n').Skip(1).SkipLast(1).Select(line => line.Split(',')[0]);
        return [.. ids.Select(id => File.ReadAllText(Folder[$"out/solutions/{id}.sol"]))];
    }

    // The header and the optimum are no alternatives.
    private int Listed() => Math.Max(0, Work()["alternatives.csv"].Count(letter => letter == '\n') - 2);
}
