using NearOpt.Geometry;

namespace NearOpt.Reporting.Tests;

internal sealed class AuditTests
{
    private const string Capacities = """ "explore": ["cap_*"], "alternatives": 12 """;

    [Test]
    public void An_audit_measures_the_true_share_and_tightens_the_bound()
    {
        using var run = new StoredRun(StoredRun.Island, Capacities + """, "method": "adaptive", "audit": 60 """);
        var measures = run.Measures;
        var truth = TrueWidths.Missed(run, 300);
        Assert.That(measures.MissedWidth, Is.EqualTo(truth).Within(3 * measures.MissedWidthStandardError!.Value));
        Assert.That(measures.MissedWidthStandardError, Is.LessThan(truth / 5));
        Assert.That(
            measures.MissedWidthAtMost,
            Is.InRange(truth, 2 * truth).And.LessThan(measures.Coverage[^1].Missed!)
        );
        Assert.That(measures.MissedWidthBoundFrom, Is.EqualTo(BoundSource.Audit));
    }

    [Test]
    public void The_searches_bound_stands_where_it_is_the_tighter()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "method": "adaptive", "audit": 10 """);
        Assert.That(run.Measures.MissedWidth, Is.Zero);
        Assert.That(run.Measures.MissedWidthAtMost, Is.Zero);
        Assert.That(run.Measures.MissedWidthBoundFrom, Is.EqualTo(BoundSource.Searches));
    }

    [Test]
    public void The_widths_are_those_of_the_whole_region_whatever_the_run_does_to_its_plans()
    {
        using var plain = new StoredRun(StoredRun.Island, Capacities + """, "audit": 5 """);
        using var lean = new StoredRun(
            StoredRun.Island,
            Capacities + """, "audit": 5, "lean": true, "scale": "range", "tolerance": 0.5 """
        );
        Assert.That(Widths(lean), Has.Length.EqualTo(5).And.EqualTo(Widths(plain)).Within(1e-5));
    }

    [Test]
    public void An_audit_of_a_finished_run_adds_no_search_and_keeps_its_warnings()
    {
        const string Keys = """ "method": "random-vector" """;
        using var run = new StoredRun(Repository.Case("triangle.lp"), Keys);
        string[] files = [ResultFiles.Alternatives, ResultFiles.Searches];
        var before = Array.ConvertAll(files, run.Read);
        var warnings = run.Folder.Manifest.Warnings;

        run.Continue(Keys + """, "audit": 3 """);
        Assert.That(run.Data.Audit, Has.Count.EqualTo(3));
        Assert.That(Array.ConvertAll(files, run.Read), Is.EqualTo(before));
        Assert.That(run.Folder.Manifest.Warnings, Is.Not.Empty.And.EqualTo(warnings));
    }

    [Test]
    public void A_torn_audit_keeps_its_whole_lines_and_ends_as_an_unbroken_one()
    {
        const string Keys = Capacities + """, "audit": 6 """;
        using var run = new StoredRun(StoredRun.Island, Keys);
        var unbroken = Widths(run);

        // A width that no solve would give shows that the line was kept.
        var marked = run.Data.Audit[0] with { Least = 0, Most = 99 };
        var torn = AuditFile.Format(run.Data.Audit[1])[..30];
        File.WriteAllText(Path.Combine(run.Path, ResultFiles.Audit), AuditFile.Format(marked) + torn);
        run.Continue(Keys);
        Assert.That(Widths(run), Is.EqualTo(unbroken.Skip(1).Prepend(99)).Within(1e-6));
    }

    [Test]
    public void An_open_axis_is_left_out()
    {
        using var run = new StoredRun(Repository.Case("open_axis.lp"), """ "method": "adaptive", "audit": 10 """);
        Assert.That(run.Measures.MissedWidth, Is.Zero);
        Assert.That(run.Measures.MissedWidthAtMost, Is.Null);
    }

    [Test]
    public void A_direction_without_a_proof_counts_as_wholly_missed()
    {
        AuditedDirection[] directions = [new([1], 0, 4, 4), new([1], 0, double.PositiveInfinity, 0)];
        var audit = AuditedWidth.Of(
            directions,
            [
                [1],
                [4],
            ]
        )!;
        Assert.That(audit.Shares, Is.EqualTo(new[] { 0.25, 1 }));
        Assert.That(audit.Unfinished, Is.EqualTo(1));
    }

    // A cube of which all corners but one are found misses nothing along most directions, which is the hard case.
    [Test]
    public void The_bound_is_below_the_truth_at_most_once_in_twenty_audits(
        [Values(10, 40)] int directions,
        [Values(1, 8, 48)] int missingCorners,
        [Values(0, 0.1)] double slack
    )
    {
        const int Dimension = 6;
        const int Audits = 500;
        ImmutableArray<double>[] corners = [.. Enumerable.Range(0, 1 << Dimension).Select(Corner)];
        var random = new Random(missingCorners);
        random.Shuffle(corners);
        AuditedDirection[] drawn = [.. Enumerable.Range(0, Audits * directions).Select(_ => Draw())];
        var shares = AuditedWidth.Of(drawn, corners[missingCorners..])!.Shares;
        var truth = shares.Average();

        Axis[] box = [.. Enumerable.Repeat(new Axis("side") { Lower = -slack, Upper = 1 + slack }, Dimension)];
        var possible = OuterShares.Of(Envelope.Of(box, [], corners[missingCorners..]));
        var bounds = shares.Chunk(directions).Select(own => new AuditedWidth([.. own], 0).AtMost(possible)!.Value);
        Assert.That(bounds.Count(bound => bound < truth), Is.LessThanOrEqualTo(Audits / 20));

        static ImmutableArray<double> Corner(int bits) =>
            [.. Enumerable.Range(0, Dimension).Select(i => (double)((bits >> i) & 1))];

        AuditedDirection Draw()
        {
            var weights = Vectors.RandomDirection(random, Dimension);
            var least = weights.Sum(weight => Math.Min(0, weight));
            var most = weights.Sum(weight => Math.Max(0, weight));
            return new([.. weights], least, most, most - least);
        }
    }

    private static double[] Widths(StoredRun run) => [.. run.Data.Audit.Select(along => along.Most - along.Least)];
}
