namespace NearOpt.EndToEnd.Tests;

internal sealed class SweepTests : Tool
{
    [Test]
    public void Every_combination_runs_from_one_reading_and_one_solve()
    {
        var error = Sweep(
                """ "method": "hsj", "sweep": { "gap": [0.05, "10%"], "method:cumulative": [false, true] } """
            )
            .Expect(0)
            .Error.Split('\n');
        Assert.That(error, Has.Exactly(1).EqualTo("reading the model").And.Exactly(1).EqualTo(SolvingTheModel));
        Assert.That(
            File.ReadLines(Folder["out/summary.csv"]).First(),
            Does.StartWith("folder,gap,method:cumulative,status,found,")
        );
        var configs = Rows("out/summary.csv")
            .Select(row => Manifest($"out/{row[0]}")["config"]!)
            .Select(config => ((double)config["gap"]!, (bool)config["method"]!["cumulative"]!));
        Assert.That(configs, Is.EqualTo(new[] { (0.05, false), (0.05, true), (0.1, false), (0.1, true) }));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void One_failed_combination_does_not_stop_the_rest()
    {
        var result = Sweep(
                """
                "method": "min-max", "limits": [{ "axis": "cap_wind", "max": 1200 }],
                "sweep": { "gap": [0.0001, 0.3] }
                """
            )
            .Expect(1);
        Assert.That(result.Error, Does.Contain("gap-0.0001: No solution within the budget"));
        Assert.That(Rows("out/summary.csv").Select(row => row[2]), Is.EqualTo(new[] { "failed", "complete" }));
    }

    [Test]
    public void More_values_extend_a_sweep_without_solving_again()
    {
        Sweep(""" "method": "min-max", "sweep": { "seed": [1] } """).Expect(0);
        var first = File.ReadAllText(Folder["out/seed-1/searches.csv"]);
        Assert.That(
            Sweep(""" "method": "min-max", "sweep": { "seed": [1, 2] } """).Expect(0).Error,
            Does.Not.Contain(SolvingTheModel)
        );
        Assert.That(File.ReadAllText(Folder["out/seed-1/searches.csv"]), Is.EqualTo(first));
        Assert.That(Rows("out/summary.csv").Select(row => row[0]), Is.EqualTo(new[] { "seed-1", "seed-2" }));

        Assert.That(
            Sweep(""" "method": "hsj", "sweep": { "seed": [1, 2] } """).Expect(2).Error,
            Does.Contain("method is \"min-max\" there")
        );
        Sweep(""" "method": "hsj", "sweep": { "seed": [3] } """, "--overwrite").Expect(0);
        Assert.That(Directory.GetDirectories(Folder["out"]).Select(Path.GetFileName), Is.EqualTo(new[] { "seed-3" }));
    }

    [Test]
    public void Runs_of_another_version_of_the_sweep_show_the_values_that_they_ran_with()
    {
        Sweep(""" "method": "hsj", "sweep": { "gap": ["5%"] } """).Expect(0);
        Sweep(""" "method": "hsj", "sweep": { "gap": ["5%"], "seed": [7] } """, "--gap", "0.2").Expect(0);
        Assert.That(
            Rows("out/summary.csv").Select(row => string.Join(' ', row[..3])),
            Is.EqualTo(new[] { "seed-7 7 0.2", "gap-5pct 1 5%" })
        );
    }

    [Test]
    public void A_slip_in_any_combination_is_found_before_the_first_runs()
    {
        Assert.That(
            Sweep(""" "sweep": { "method": ["hsj", "spors"] } """).Expect(2).Error,
            Does.Contain("Did you mean 'spores'")
        );
        Assert.That(Folder["out"], Does.Not.Exist);
    }

    private ShellResult Sweep(string keys, params string[] flags)
    {
        File.Copy(Island, Folder["island.lp"], overwrite: true);
        return NearOpt([
            "run",
            Folder.Write(
                "sweep.json",
                $$"""{ "model": "island.lp", "explore": "cap_*", "alternatives": 2, "out": "out", {{keys}} }"""
            ),
            .. flags,
        ]);
    }
}
