namespace NearOpt.Reporting.Tests;

internal sealed class YardstickTests
{
    [Test]
    public void All_corners_cover_the_region_and_one_edge_covers_less()
    {
        var triangle = Repository.Case("triangle.lp");
        using var whole = new StoredRun(triangle, """ "method": "adaptive", "ranges": true """);
        using var edge = new StoredRun(triangle, """ "alternatives": 1 """);
        var yardstick = new Yardstick([edge.Data, whole.Data]);
        var steps = yardstick.ProgressOf(whole.Data);

        Assert.That(yardstick.IsProven);
        Assert.That(steps.Select(step => step.Coverage), Is.Ordered);
        Assert.That(steps[^1].Coverage, Is.EqualTo(1).Within(1e-3));
        Assert.That(steps[^1].Solves, Is.EqualTo(whole.Data.Searches.Count()));
        Assert.That(yardstick.ProgressOf(edge.Data)[^1].Coverage, Is.InRange(0.1, 0.95));

        // In their box of 2 by 1, the corners are (1/2, 0), (1, 0) and (0, 1).
        var meanSide = (0.5 + Math.Sqrt(1.25) + Math.Sqrt(2)) / 3;
        Assert.That(steps[^1].Spread, Is.EqualTo(meanSide / Math.Sqrt(2)).Within(1e-3));
    }
}
