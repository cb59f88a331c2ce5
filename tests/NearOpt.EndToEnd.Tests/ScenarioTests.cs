using System.Text.Json;
using System.Text.Json.Nodes;
using NearOpt.Infrastructure;

namespace NearOpt.EndToEnd.Tests;

internal sealed class ScenarioTests : ScenarioTool
{
    private const string Searches = """ "gap": 0.3, "method": "random-vector", "workers": 1 """;

    [Test]
    public void A_windy_and_a_calm_year_give_their_known_values()
    {
        (string, string)[] years = [Year("windy"), Year("calm")];
        Assert.That(Study("run", """ "gap": 0.05 """, years).Expect(3).Error, Does.Contain("would do is 0.0714286"));

        Study("ranges", """ "gap": 0.1 """, years).Expect(0);
        Assert.That(Numbers("out/ranges.csv")[0], Is.EqualTo(new[] { 60.0 / 7, 20.0 / 3, 180.0 / 17 }).Within(1e-6));
        Assert.That((double)Manifest()["optimum"]!, Is.EqualTo(1.0 / 14).Within(1e-9));
        Assert.That((double)Manifest()["budget"]!, Is.EqualTo(0.1));
        Assert.That(Manifest()["scenarios"]!.AsArray().Select(own => (double)own!["optimum"]!), Is.EqualTo([10, 12]));

        static (string, string) Year(string name) =>
            (name, File.ReadAllText(Repository.Shared($"models/cases/{name}.lp")));
    }

    [Test]
    public void Each_plan_has_its_cheapest_dispatch_everywhere_and_its_worst_regret_as_objective(
        [Values("random-vector", "max-distance", "sample", "psoga")] string method
    )
    {
        Study("run", $""" "gap": 0.3, "alternatives": 3, "method": "{method}" """).Expect(0);

        var plans = Numbers("out/alternatives.csv");
        Assert.That(plans, Has.Count.GreaterThan(2));
        foreach (var (plan, costs) in plans.Zip(Numbers("out/scenarios.csv")))
        {
            var (solar, diesel) = (plan[1], plan[2]);
            var cheapest = Array.ConvertAll([1, 0.5], yield =>
                2 * solar + diesel + 2 * Math.Max(0, 10 - yield * solar)
            );
            Assert.That(costs, Is.EqualTo(cheapest).Within(1e-5));
            Assert.That(
                plan[0],
                Is.EqualTo(Math.Max(costs[0] / 20, costs[1] / 30) - 1).Within(1e-9).And.AtMost(0.300001)
            );
        }
        Assert.That(File.ReadAllText(Folder["out/solutions/dull/0.sol"]), Does.Contain("\nburn "));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void Each_scenarios_own_design_is_tried_in_the_others()
    {
        Study("run", Searches).Expect(0);

        var costs = Manifest()["scenarios"]!.AsArray().Select(own => own!["ownDesignCosts"]!.ToJsonString());
        Assert.That(costs, Is.EqualTo(["[20,null]", "[30,30]"]));
        Assert.That(File.ReadAllText(Folder["out/report.html"]), Does.Contain("infeasible").And.Contain("50%"));
    }

    [Test]
    public void A_maximised_scenario_with_a_constant_has_the_regret_of_its_own_objective()
    {
        var profit = Dull.Replace("Minimize", "Maximize")
            .Replace("2 cap_solar + cap_diesel + 2 burn", "- 2 cap_solar - cap_diesel - 2 burn + 100");
        Study("run", """ "absoluteGap": 9, "alternatives": 0 """, ("sunny", Sunny), ("dull", profit)).Expect(0);

        // With s of solar, the regrets are 10 - s / 2 and s / 2, which meet where s is 10.
        Assert.That(Numbers("out/scenarios.csv")[0], Is.EqualTo(new[] { 25, 65 }).Within(1e-6));
        Assert.That((double)Manifest()["optimum"]!, Is.EqualTo(5).Within(1e-6));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void A_limit_on_a_tracked_quantity_holds_in_every_scenario()
    {
        Study("run", Searches + """, "track": "burn", "limits": [{ "axis": "burn", "max": 5.5 }] """).Expect(0);

        Assert.That(File.ReadLines(Folder["out/tracked.csv"]).First(), Is.EqualTo("id,[sunny]burn,[dull]burn"));
        Assert.That(Numbers("out/tracked.csv").Skip(1).SelectMany(row => row), Is.Not.Empty.And.All.AtMost(5.500001));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void A_run_continues_without_solving_a_scenario_again_and_finds_a_lost_plan()
    {
        NearOpt("run", Example, "--out", "out", "--alternatives", "3").Expect(0);
        var (work, costs) = (Work(), File.ReadAllText(Folder["out/scenarios.csv"]));

        var log = NearOpt("run", Example, "--out", "out").Expect(0).Error;
        Assert.That(log, Does.Not.Contain("alone").And.Not.Contain(SolvingTheModel));
        AssertKept(work);
        Assert.That(File.ReadAllText(Folder["out/scenarios.csv"]), Does.StartWith(costs));

        File.Delete(Folder["out/solutions/calm/2.sol"]);
        Assert.That(NearOpt("run", Example, "--out", "out").Expect(0).Error, Does.Contain("searched for again"));
        Assert.That(NearOpt("verify", "out").Expect(0).Output, Does.Contain("all 7 solutions verified"));
    }

    [Test]
    public void The_jobs_of_a_cluster_find_the_plans_of_a_local_run()
    {
        Study("run", Searches + """, "alternatives": 2 """).Expect(0);
        var config = JsonNode.Parse(File.ReadAllText(Folder["study.json"]))!;
        config["out"] = Folder["sliced"];
        Slice[] slices = [new(0, 2, 2), new(1, 2, 2)];
        var tasks = slices.Select(slice => new { run = 0, slice });
        var plan = new
        {
            formatVersion = 1,
            config,
            configFolder = Folder.Root,
            tasks,
        };
        Folder.Write("plan.json", JsonSerializer.Serialize(plan, JsonSerializerOptions.Web));

        NearOpt("job", "plan.json", "optimum").Expect(0);
        foreach (var job in new[] { "search 0", "search 1", "merge" })
            Assert.That(NearOpt(["job", "plan.json", .. job.Split(' ')]).Expect(0).Error, Does.Not.Contain("alone"));

        Assert.That(Numbers("sliced/scenarios.csv"), Is.EqualTo(Numbers("out/scenarios.csv")).Within(1e-6));
        Assert.That(Folder["sliced/slices"], Does.Not.Exist);
        NearOpt("verify", "sliced").Expect(0);
    }

    [Test]
    public void Other_scenarios_are_another_experiment_and_overwriting_leaves_none_of_the_old()
    {
        Study("run", Searches).Expect(0);
        Assert.That(
            Study("run", Searches, ("a", Sunny), ("b", Dull)).Expect(2).Error,
            Does.Contain("scenarios differ")
        );

        NearOpt("run", "study.json", "--out", "out", "--overwrite").Expect(0);
        Assert.That(
            Directory.GetDirectories(Folder["out/solutions"]).Select(Path.GetFileName),
            Is.EquivalentTo(["a", "b"])
        );
    }

    [TestCase("solutions/dull/0.sol", "\nburn ", "\n#burn ", "row '[dull]demand'")]
    [TestCase("solutions/dull/0.sol", "cap_diesel ", "cap_diesel 1", "its design in 'dull'")]
    [TestCase("scenarios.csv", "\n0,", "\n0,1", "its objective in 'sunny'")]
    [TestCase("../1.lp", ">= 10", ">= 11", "has changed")]
    public void Verify_finds_a_change(string file, string before, string after, string fault)
    {
        Study("run", Searches).Expect(0);
        var text = File.ReadAllText(Folder[$"out/{file}"]);
        File.WriteAllText(Folder[$"out/{file}"], text.Replace(before, after));

        Assert.That(NearOpt("verify", "out").Expect(1).Output, Does.Contain(fault));
    }

    [Test]
    public void Curves_blends_and_sweeps_work_on_the_common_region()
    {
        Study("curves", """ "gap": 0.3 """).Expect(0);
        var curve = Rows("out/curves.csv").FindAll(row => row[0] == "cap_solar");
        Assert.That(curve.Min(row => Number(row[2])), Is.EqualTo(0.25).Within(1e-3));

        NearOpt("blend", "out", "--exact", "--minimize", "cap_solar", "--out", "plan.sol").Expect(0);
        var solar = File.ReadLines(Folder["plan.sol"])
            .Single(line => line.StartsWith("cap_solar ", StringComparison.Ordinal));
        Assert.That(Number(solar.Split(' ')[1]), Is.EqualTo(8).Within(1e-5));

        var log = NearOpt("run", Example, "--out", "sweep", "--set", "sweep:gap=[0.05,0.1]").Expect(0).Error;
        Assert.That(log.Split("scenarios alone"), Has.Length.EqualTo(2), "The runs share the scenarios' optima.");
        NearOpt("verify", "sweep").Expect(0);
    }
}
