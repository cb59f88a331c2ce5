namespace NearOpt.EndToEnd.Tests;

internal sealed class EvaluateTests : ScenarioTool
{
    [Test]
    public void A_design_is_priced_in_another_file_or_found_infeasible()
    {
        RunSunnyYear();
        Folder.Write("dull.lp", Dull);
        Folder.Write("=imports.lp", Dull.Replace("2 burn", "4 burn").Replace("burn - cap_diesel <= 0", "burn <= 99"));

        var output = NearOpt("evaluate", "out", "dull.lp", "=imports.lp").Expect(0).Output;

        string[] lines = ["id,model,objective,regret,burn", "0,dull.lp,inf,inf,", "0,'=imports.lp,40,0,5"];
        Assert.That(File.ReadAllLines(Folder["out/evaluations.csv"]), Is.EqualTo(lines));
        Assert.That(output, Does.Contain("In dull.lp, 1 design cannot meet demand"));
    }

    [Test]
    public void The_plans_of_scenarios_cost_in_one_of_them_what_the_run_lists()
    {
        Study("run", """ "gap": 0.3 """).Expect(0);
        NearOpt("evaluate", "out", "1.lp").Expect(0);

        var listed = Numbers("out/scenarios.csv").ConvertAll(costs => new[] { costs[1], costs[1] / 30 - 1 });
        var evaluated = Rows("out/evaluations.csv").ConvertAll(row => new[] { Number(row[2]), Number(row[3]) });
        Assert.That(evaluated, Has.Count.GreaterThan(2).And.EqualTo(listed).Within(1e-6));
    }

    [Test]
    public void A_file_that_maximises_keeps_its_sense()
    {
        Folder.Write("cost.lp", "Minimize\n c: 2 cap + run\nSubject To\n a: run - cap <= 0\n d: run >= 5\nEnd");
        Folder.Write("gain.lp", "Maximize\n c: - 2 cap - run\nSubject To\n a: run - cap <= 0\n d: run >= 4\nEnd");
        NearOpt("run", "cost.lp", "--explore", "cap", "--alternatives", "0", "--out", "out").Expect(0);

        NearOpt("evaluate", "out", "gain.lp", "--shared", "cap").Expect(0);

        Assert.That(Rows("out/evaluations.csv")[0][2..].Select(Number), Is.EqualTo([-14, 2 / 12.0]).Within(1e-9));
    }

    [Test]
    public void After_scenarios_a_percentage_in_a_blend_is_a_regret()
    {
        Study("run", """ "gap": 0.3 """).Expect(0);
        var aim = (string)Manifest()["axes"]![0]!["name"]!;

        var byPercentage = NearOpt("blend", "out", "--where", "objective<=25%", "--maximize", aim).Expect(0).Output;

        Assert.That(
            byPercentage,
            Is.EqualTo(NearOpt("blend", "out", "--where", "objective<=0.25", "--maximize", aim).Output)
        );
    }

    [Test]
    public void Every_file_is_checked_before_any_is_solved()
    {
        RunSunnyYear();
        Folder.Write("other.lp", Dull.Replace("cap_solar", "cap_wind"));

        var log = NearOpt("evaluate", "out", "sunny.lp", "other.lp", "absent.lp").Expect(2).Error;

        Assert.That(
            log,
            Does.Contain("other.lp lacks 'cap_solar'").And.Contain("absent.lp").And.Not.Contain("Solving")
        );
    }

    [Test]
    public void What_is_not_held_is_chosen_afresh()
    {
        RunSunnyYear();
        NearOpt("evaluate", "out", Folder.Write("dull.lp", Dull), "--shared", "cap_solar").Expect(0);

        Assert.That(Number(Rows("out/evaluations.csv")[0][2]), Is.EqualTo(35).Within(1e-6));
    }

    private void RunSunnyYear()
    {
        string[] keys = ["--explore", "cap_*", "--set", "track=burn", "--alternatives", "0"];
        NearOpt(["run", Folder.Write("sunny.lp", Sunny), "--out", "out", .. keys]).Expect(0);
    }
}
