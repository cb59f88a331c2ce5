using System.Text;

namespace NearOpt.EndToEnd.Tests;

/// <summary>Curves, tracked quantities, levels, exact what-ifs and labels, as a planner asks for them.</summary>
internal sealed class QuestionTests : Tool
{
    private const string Sources = """
        Minimize
         cost: 4 sun + 6 gas + 9 oil
        Subject To
         demand: sun + gas + oil >= 10
         smoke: gas + 3 oil <= 50
        Bounds
         gas <= 4
        End
        """;

    private const string Smoke = """track=[{"name":"CO2","row":"smoke"}]""";

    private string[] Run =>
        ["run", Folder.Write("m.lp", Sources), "--explore", "sun", "--gap", "0.6", "--method", "hsj", "--out", "out"];

    [Test]
    public void Curves_are_kept_for_a_later_run_and_a_false_one_fails_verify()
    {
        NearOpt(["curves", .. Run[1..]]).Expect(0);
        var curves = File.ReadAllText(Folder["out/curves.csv"]);
        NearOpt([.. Run, "--set", "curves=true"]).Expect(0);

        Assert.That(
            Rows("out/curves.csv").TakeLast(4).Select(row => Number(row[1])),
            Is.EqualTo([2.8, 6, 10, 16]).Within(1e-6)
        );
        Assert.That(File.ReadAllText(Folder["out/curves.csv"]), Is.EqualTo(curves));
        Assert.That(
            File.ReadLines(Folder["out/journal.jsonl"]).Count(line => line.Contains("\"curve\"")),
            Is.EqualTo(1)
        );
        NearOpt("verify", "out").Expect(0);
        File.AppendAllText(Folder["out/curves.csv"], "sun,17,90\n");
        NearOpt("verify", "out").Expect(1);
    }

    [Test]
    public void Levels_and_tracked_quantities_can_be_added_to_a_finished_run()
    {
        NearOpt(Run).Expect(0);

        NearOpt([.. Run, "--set", "levels=3", "--set", Smoke]).Expect(0);

        Assert.That(
            Rows("out/fronts.csv").Where(row => row[0] == "1").Select(row => Number(row[2])),
            Is.EqualTo([48, 56, 64]).Within(1e-6)
        );
        Assert.That(Number(Rows("out/tracked.csv").Single(row => row[0] == "1")[1]), Is.EqualTo(13.6).Within(1e-6));
        NearOpt("verify", "out").Expect(0);
        File.WriteAllText(Folder["out/tracked.csv"], "id,CO2\n0,0\n1,5\n");
        NearOpt("verify", "out").Expect(1);
    }

    [Test]
    public void A_limit_on_a_tracked_quantity_binds_and_makes_its_definition_part_of_the_experiment()
    {
        string[] limited = [.. Run, "--set", """limits=[{"axis":"CO2","max":3}]"""];

        NearOpt([.. limited, "--set", Smoke]).Expect(0);

        Assert.That(Points()[1][0], Is.EqualTo(7).Within(1e-6));
        NearOpt([.. limited, "--set", """track=[{"name":"CO2","sum":"oil"}]"""]).Expect(2);
    }

    [TestCase("--where", "co2<=3", "--minimize", "SUN", 46)]
    [TestCase("--where", "objective<=10%", "--maximize", "sun", 44)]
    [TestCase("--where", "sun>=12", "--where", "sun<=13,000", 48)]
    public void An_exact_what_if_goes_beyond_the_stored_plans(
        string flag,
        string value,
        string other,
        string second,
        double objective
    )
    {
        NearOpt([.. Run, "--alternatives", "0", "--set", Smoke]).Expect(0);

        NearOpt("blend", "out", "--exact", flag, value, other, second, "--out", "plan.sol").Expect(0);

        Assert.That(
            Number(File.ReadLines(Folder["plan.sol"]).First().Split(' ')[^1]),
            Is.EqualTo(objective).Within(1e-6)
        );
    }

    [TestCase("sun<=0", 3, "objective 78 (+95%)")]
    [TestCase("sun<=-1", 3, "at any cost")]
    [TestCase("sun<=1,5", 2, "comma")]
    [TestCase("sun<=5%", 2, "only the objective")]
    public void A_what_if_without_an_answer_says_why(string condition, int code, string message)
    {
        NearOpt([.. Run, "--alternatives", "0"]).Expect(0);

        Assert.That(NearOpt("blend", "out", "--exact", "--where", condition).Expect(code).Error, Does.Contain(message));
    }

    [TestCase("""track=[{"name":"CO2","row":"smok"}]""", "track: 'smok' matches no row. Did you mean 'smoke'")]
    [TestCase("levels=0", "levels is 0")]
    [TestCase("by=colour", "technology")]
    public void Bad_input_is_refused_before_the_first_solve(string setting, string message)
    {
        var error = NearOpt([.. Run, "--set", setting]).Expect(2).Error;

        Assert.That(error, Does.Contain(message).And.Not.Contain(SolvingTheModel));
    }

    [Test]
    public void The_labels_that_inspect_writes_give_the_axes_of_auto_and_are_not_replaced()
    {
        string[] auto = ["run", Island, "--auto", "--alternatives", "0", "--set", "ranges=false"];
        NearOpt("inspect", Island, "--labels", "labels.csv").Expect(0);

        NearOpt([.. auto, "--out", "plain"]).Expect(0);
        NearOpt([.. auto, "--out", "out", "--set", "labels=labels.csv"]).Expect(0);

        Assert.That(Manifest()["axes"]!.ToJsonString(), Is.EqualTo(Manifest("plain")["axes"]!.ToJsonString()));
        NearOpt("inspect", Island, "--labels", "labels.csv").Expect(2);
    }

    [Test]
    public void Labels_are_read_as_a_spreadsheet_saves_them()
    {
        const string Table =
            "Note;Size;Technology;Variable;Place\r\nx;2,5;Éolien;cap_wind;Nord\r\n"
            + ";;Éolien;cap_solar;Sud\r\n;;;cap_battery;\r\n;;;;\r\n";
        File.WriteAllText(Folder["labels.csv"], Table, Encoding.Unicode);

        NearOpt(
                "run",
                Island,
                "--alternatives",
                "0",
                "--out",
                "out",
                "--set",
                "labels=labels.csv",
                "--set",
                """by=["technology","place"]"""
            )
            .Expect(0);

        var axes = Manifest()["axes"]!.AsArray();
        Assert.That(
            axes.Select(axis => ((string)axis!["name"]!, (double)axis["coefficients"]![0]!)),
            Is.EquivalentTo([("Éolien Nord", 2.5), ("Éolien Sud", 1.0)])
        );
    }
}
