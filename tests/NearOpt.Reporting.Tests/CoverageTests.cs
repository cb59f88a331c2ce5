namespace NearOpt.Reporting.Tests;

internal sealed class CoverageTests
{
    private const string Knapsack = """
        Maximize
         value: 12 a + 11 b + 9 c + 7 d
        Subject To
         weight: 13 a + 11 b + 10 c + 7 d <= 200
        General
         a b c d
        End
        """;

    [TestCase(""" "alternatives": 3 """)]
    [TestCase(""" "alternatives": 30, "scale": "range" """)]
    [TestCase(""" "alternatives": 8, "method": "hsj", "ranges": true """)]
    [TestCase(""" "alternatives": 30, "method": "adaptive" """)]
    [TestCase(""" "alternatives": 30, "method": "adaptive", "tolerance": 0.3 """)]
    [TestCase(""" "alternatives": 30, "method": "adaptive", "fixed": ["cap_wind"] """)]
    [TestCase(""" "alternatives": 30, "method": "adaptive", "limits": [{ "axis": "cap_wind", "max": 1400 }] """)]
    public void The_bound_is_not_below_the_truth(string keys)
    {
        using var run = new StoredRun(StoredRun.Island, """ "explore": ["cap_*"], """ + keys);
        Assert.That(run.Measures.MissedWidthAtMost, Is.InRange(TrueWidths.Missed(run, 60), 0.999));
    }

    [Test]
    public void An_optimum_outside_the_limits_is_no_part_of_the_hull()
    {
        using var run = new StoredRun(
            Repository.Case("triangle.lp"),
            """ "alternatives": 1, "ranges": true, "limits": [{ "axis": "y", "min": 0.9 }] """
        );
        Assert.That(run.Measures.MissedWidthAtMost, Is.EqualTo(1));
    }

    [Test]
    public void On_a_milp_the_bound_is_for_the_hull()
    {
        using var run = new StoredRun(Knapsack, """ "method": "adaptive", "alternatives": 6, "tolerance": 0.5 """);
        Assert.That(run.Measures.MissedWidthAtMost, Is.InRange(TrueWidths.Missed(run, 8), 0.999));
        Assert.That(run.Measures.Notes, Has.Some.Contains("MILP").And.Some.Contains("sampled"));
    }

    [Test]
    public void Half_spaces_lie_at_the_proven_bounds_and_not_at_the_solutions()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "method": "adaptive" """);
        Assert.That(run.Measures.MissedWidthAtMost, Is.Zero);

        // As if each search had stopped at a MIP gap.
        var loosened = run
            .Folder.ReadJournal()
            .Select(line => line.Search is { } search ? new(search with { Bound = search.Bound - 0.2 }) : line);
        File.WriteAllText(Path.Combine(run.Path, ResultFiles.Journal), string.Concat(loosened.Select(Journal.Format)));
        Assert.That(RunMeasures.Of(run.Data).MissedWidthAtMost, Is.GreaterThan(0.01));
    }

    [Test]
    public void Pooling_the_searches_of_runs_tightens_their_bounds_and_keeps_them_sound()
    {
        using var few = new StoredRun(StoredRun.Island, """ "explore": ["cap_*"], "alternatives": 5 """);
        using var many = new StoredRun(
            StoredRun.Island,
            """ "explore": ["cap_*"], "alternatives": 20, "method": "adaptive" """
        );
        Assert.That(
            Coverage.Pooled([few.Data, many.Data]).First(),
            Is.InRange(TrueWidths.Missed(few, 60), few.Measures.MissedWidthAtMost!.Value - 0.05)
        );
    }

    [Test]
    public void There_is_no_bound_until_the_searches_enclose_the_region()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "method": "hsj", "alternatives": 1 """);
        Assert.That(run.Folder.Manifest.Measures.ContainsKey("missedWidthAtMost"));
        Assert.That(run.Measures.MissedWidthAtMost, Is.Null);
        Assert.That(run.Measures.Notes, Has.One.Contains("do not yet enclose the region"));
    }

    [Test]
    public void An_open_axis_leaves_a_bound_for_the_other_axes_only()
    {
        using var run = new StoredRun(Repository.Case("open_axis.lp"), """ "method": "adaptive" """);
        Assert.That(run.Measures.MissedWidthAtMost, Is.Null);
        Assert.That(run.Measures.MissedWidthOfBoundedAxesAtMost, Is.Zero);
        Assert.That(TrueWidths.Missed(run, 20), Is.Zero.Within(1e-9));
    }

    [Test]
    public void Adaptive_stops_where_the_reported_bound_first_meets_until()
    {
        using var run = new StoredRun(
            StoredRun.Island,
            """ "explore": ["cap_*"], "alternatives": 200, "method": { "name": "adaptive", "until": 0.25 } """
        );
        Assert.That(run.Measures.MissedWidthAtMost, Is.InRange(0.2, 0.25));
        Assert.That(run.Measures.Coverage[^2].Missed, Is.GreaterThan(0.25));
    }

    [Test]
    public void Adaptive_misses_at_most_five_percent_of_a_grid()
    {
        Repository.Require(Shell.Find("python3") is not null, "Python 3");
        using var folder = new TempFolder();
        Shell
            .Run(folder.Root, ["python3", "-B", Repository.Shared("tools/make_grid.py"), "3", "48", "grid.mps", "11"])
            .Expect(0);
        using var run = new StoredRun(
            folder["grid.mps"],
            """ "explore": [{ "groupBy": "^cap_([a-z]+)_" }], "alternatives": 50, "method": "adaptive" """
        );
        Assert.That(
            TrueWidths.Missed(run, 40),
            Is.InRange(0, 0.05).And.LessThanOrEqualTo(run.Measures.MissedWidthAtMost!.Value)
        );
    }
}
