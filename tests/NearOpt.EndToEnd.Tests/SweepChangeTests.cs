namespace NearOpt.EndToEnd.Tests;

/// <summary>Sweeps whose config or folder has changed since they ran.</summary>
internal sealed class SweepChangeTests : Tool
{
    [Test]
    public void Verify_names_each_run_that_is_gone()
    {
        Sweep(""" "seed": [1, 2, 3] """).Expect(0);
        Directory.Delete(Folder["out/seed-1"], recursive: true);
        File.Delete(Folder["out/seed-3/run.json"]);

        var lines = NearOpt("verify", "out").Expect(1).Output.Replace('\\', '/').Split('\n');

        Assert.That(lines, Has.One.StartsWith("out/seed-1: 1 fault").And.One.StartsWith("out/seed-3: 1 fault"));
        Assert.That(lines, Has.One.StartsWith("out/seed-2: all 3 solutions verified"));
    }

    [Test]
    public void A_key_added_to_a_sweep_keeps_the_finished_runs()
    {
        Sweep(""" "gap": [0.05, 0.1] """).Expect(0);
        var searches = File.ReadAllText(Folder["out/gap-0.05/searches.csv"]);
        string[] expected = ["seed-2_gap-0.05 2 0.05", "seed-2_gap-0.1 2 0.1", "gap-0.05 1 0.05", "gap-0.1 1 0.1"];

        Sweep(""" "seed": [2, 1], "gap": [0.05, 0.1] """).Expect(0);
        Assert.That(Summary(), Is.EqualTo(expected));

        Sweep(""" "seed": [2, 1], "gap": [0.05, 0.1] """).Expect(0);
        Assert.That(Summary(), Is.EqualTo(expected));
        Assert.That(File.ReadAllText(Folder["out/gap-0.05/searches.csv"]), Is.EqualTo(searches));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void A_run_is_taken_over_only_by_the_value_that_it_ran_with()
    {
        Sweep(""" "gap": [0.05] """).Expect(0);

        Sweep(""" "gap": ["5%"], "solver": ["glop", "highs"] """).Expect(0);

        Assert.That(Summary(), Is.EqualTo(new[] { "gap-5pct_solver-glop 5% glop", "gap-0.05 5% highs" }));
    }

    private List<string> Summary() => Rows("out/summary.csv").ConvertAll(row => string.Join(' ', row[..3]));

    private ShellResult Sweep(string lists)
    {
        File.Copy(Island, Folder["island.lp"], overwrite: true);
        var config = $$"""
            { "model": "island.lp", "explore": "cap_*", "method": "min-max", "alternatives": 2, "sweep": { {{lists}} } }
            """;
        return NearOpt("run", Folder.Write("sweep.json", config), "--out", "out");
    }
}
