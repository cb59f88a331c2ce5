namespace NearOpt.EndToEnd.Tests;

internal sealed class AnalysisTests : Tool
{
    private static readonly string Triangle = Repository.Case("triangle.lp");

    [Test]
    public void Ranges_are_printed_with_their_marks_and_written()
    {
        var output = NearOpt("ranges", Repository.Case("open_axis.lp"), "--out", "out").Expect(0).Output;
        string[] lines =
        [
            "axis\toptimum\tmin\tmax\tstatus",
            "x\t10\t9\t11\tneeded",
            "y\t0\t0\t1\toptional",
            "import_capacity\t0\t0\tinf\topen",
        ];
        Assert.That(output.ReplaceLineEndings("\n"), Is.EqualTo(string.Join('\n', lines) + '\n'));
        Assert.That(Rows("out/ranges.csv")[2], Is.EqualTo(new[] { "import_capacity", "0", "0", "inf" }));
        Assert.That((string?)Manifest()["status"], Is.EqualTo("complete"));
    }

    [Test]
    public void Ranges_serve_a_later_run_of_any_method_but_not_another_gap()
    {
        Assert.That(NearOpt("ranges", Triangle, "--out", "out").Expect(0).Error, Does.Contain("finding ranges"));
        Assert.That(
            NearOpt("run", Triangle, "--out", "out", "--gap", "0.2").Expect(2).Error,
            Does.Contain("gap is 0.1 there")
        );
        Assert.That(
            NearOpt("run", Triangle, "--out", "out", "--method", "min-max", "--set", "scale=range").Expect(0).Error,
            Does.Not.Contain("finding ranges").And.Not.Contain("earlier results")
        );
        NearOpt("run", Triangle, "--out", "out", "--method", "hsj").Expect(2);
    }

    [Test]
    public void Ranges_join_a_finished_run_and_leave_it_as_it_was()
    {
        string[] arguments = [Triangle, "--method", "hsj", "--out", "out"];
        NearOpt(["run", .. arguments]).Expect(0);
        var (before, rows) = (Manifest(), Rows("out/alternatives.csv"));
        NearOpt(["ranges", .. arguments]).Expect(0);
        Assert.That(Rows("out/alternatives.csv"), Is.EqualTo(rows));
        Assert.That(
            Manifest()["warnings"]!.ToJsonString() + Manifest()["status"],
            Is.EqualTo(before["warnings"]!.ToJsonString() + "complete")
        );
        Assert.That(
            (
                (double?)before["measures"]!["missedWidthAtMost"],
                (double?)Manifest()["measures"]!["missedWidthAtMost"] > 0
            ),
            Is.EqualTo(((double?)null, true))
        );
    }

    [Test]
    public void Blend_writes_a_solution_or_says_why_not()
    {
        NearOpt("run", Triangle, "--method", "adaptive", "--out", "out").Expect(0);
        NearOpt("blend", "out", "--where", "y>=0.5", "--maximize", "x", "--out", "plan.sol").Expect(0);
        Assert.That(
            File.ReadLines(Folder["plan.sol"]).Where(line => line[0] != '#'),
            Is.EqualTo(new[] { "x 10", "y 0.5" })
        );
        Assert.That(
            NearOpt("blend", "out", "--where", "y>=2", "--out", "none.sol").Expect(3).Error,
            Does.Contain("may still hold such a plan")
        );
        Assert.That(Folder["none.sol"], Does.Not.Exist);
        Assert.That(
            NearOpt("blend", "out", "--out", "out/solutions/1.sol").Expect(2).Error,
            Does.Contain("would replace")
        );
    }

    [Test]
    public void Report_restores_the_pages_of_a_sweep_and_refuses_other_folders()
    {
        NearOpt("run", Triangle, "--method", "adaptive", "--set", "sweep:gap=[0.1,0.2]", "--out", "out").Expect(0);
        var area = Array.IndexOf(File.ReadLines(Folder["out/summary.csv"]).First().Split(','), "projectedArea");
        Assert.That(Rows("out/summary.csv").Select(row => row[area]), Is.EqualTo(new[] { "0.5", "2" }));
        var pages = Directory
            .GetFiles(Folder["out"], "report.html", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllText);
        pages.Keys.ToList().ForEach(File.Delete);
        NearOpt("report", "out").Expect(0);
        Assert.That(pages.Count(page => File.ReadAllText(page.Key) == page.Value), Is.EqualTo(3));
        Assert.That(NearOpt("report", "nowhere").Expect(2).Error, Does.Contain("not a result folder"));
        Assert.That(Folder["nowhere"], Does.Not.Exist);
    }

    [Test]
    public void A_report_that_cannot_be_written_does_not_fail_the_run()
    {
        Directory.CreateDirectory(Folder["out/report.html"]);
        Assert.That(
            NearOpt("run", Triangle, "--method", "adaptive", "--out", "out").Expect(0).Error,
            Does.Contain("The report could not be written")
        );
        Assert.That((string?)Manifest()["status"], Is.EqualTo("complete"));
    }

    [TestCase("none", true)]
    [TestCase("range", false)]
    public void Scaling_is_suggested_when_wide_axes_drown_a_narrow_one(string scale, bool isSuggested)
    {
        var model = Folder.Write(
            "m.lp",
            "Minimize\n cost: a + b + c + 1000000 tiny + base\nSubject To\n floor: base >= 1000\nEnd\n"
        );
        var run = NearOpt(
                "run",
                model,
                "--method",
                "random-vector",
                "--alternatives",
                "3",
                "--set",
                "explore=[\"?\",\"tiny\"]",
                "--set",
                $"scale={scale}",
                "--out",
                "out"
            )
            .Expect(0);
        Assert.That(
            run.Error.Contains("lets each count alike", StringComparison.Ordinal),
            Is.EqualTo(isSuggested),
            run.Error
        );
    }

    [Test]
    public void A_resumed_adaptive_run_repeats_no_search()
    {
        string[] run =
        [
            "run",
            Island,
            "--explore",
            "cap_*",
            "--method",
            "adaptive",
            "--workers",
            "1",
            "--out",
            "out",
            "--alternatives",
        ];
        NearOpt([.. run, "4"]).Expect(0);
        var before = Work();
        NearOpt([.. run, "16"]).Expect(0);
        AssertKept(before);
        Assert.That(Rows("out/searches.csv").Select(row => string.Join(',', row[4..])), Is.Unique);
        Assert.That(Points(), Has.Count.EqualTo(17));
        Assert.That(Rows("out/ranges.csv"), Has.Count.EqualTo(6));
    }
}
