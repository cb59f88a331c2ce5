namespace NearOpt.Reporting.Tests;

internal sealed class MeasureTests
{
    [Test]
    public void The_triangle_has_the_measures_that_its_corners_give()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "method": "adaptive" """);
        var measures = run.Measures;
        Assert.That(measures.ProjectedArea, Is.EqualTo(0.5).Within(1e-9));
        Assert.That(measures.MinDistance, Is.EqualTo(1).Within(1e-9));
        Assert.That(measures.MeanDistance, Is.EqualTo((1 + Math.Sqrt(2) + Math.Sqrt(5)) / 3).Within(1e-9));
        Assert.That(measures.NonDominated, Is.EqualTo(2));
        Assert.That(measures.MissedWidthAtMost, Is.Zero);
    }

    [Test]
    public void The_optimum_alone_has_no_distances()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "alternatives": 0, "ranges": true """);
        Assert.That(
            (run.Measures.MinDistance, run.Measures.ProjectedArea, run.Measures.MissedWidthAtMost),
            Is.EqualTo(((double?)null, (double?)0, (double?)1))
        );
    }

    [Test]
    public void Dominance_follows_the_sign_of_the_cost_and_ignores_free_axes()
    {
        ImmutableArray<Axis> axes = [new("costs") { Cost = 2 }, new("earns") { Cost = -1 }, new("free")];
        Assert.That(
            Dominance.CountNonDominated(
                [
                    [1, 5, 9],
                    [2, 5, 0],
                    [1, 4, 0],
                ],
                axes
            ),
            Is.EqualTo(1)
        );
        Assert.That(
            Dominance.CountNonDominated(
                [
                    [1, 5, 0],
                    [2, 6, 0],
                    [1, 5, 7],
                ],
                axes
            ),
            Is.EqualTo(3)
        );
    }

    [Test]
    public void The_area_ignores_inner_repeated_and_collinear_points()
    {
        double[][] box =
        [
            [0, 0, 0],
            [2, 0, 0],
            [0, 3, 5],
            [2, 3, 5],
            [1, 1.5, 2.5],
            [1, 0, 0],
            [2, 3, 5],
        ];
        Assert.That(
            ProjectedArea.Of([.. box.Select(point => Array.ConvertAll(point, value => value + 1e9))]),
            Is.EqualTo(new ProjectedArea(2 * 3 + 2 * 5 + 0, null))
        );
    }

    [Test]
    public void Samples_come_close_and_say_that_they_are_samples()
    {
        var random = new Random(1);
        double[][] points =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(_ => Enumerable.Range(1, 60).Select(size => size * random.NextDouble()).ToArray()),
        ];
        var (area, distances) = (ProjectedArea.Of(points, mostCorners: 5e4), Distances.Of(points, mostSteps: 2e5)!);
        Assert.That((area.Sampled, distances.Sampled), Is.EqualTo(((int?)454, (int?)1250)));
        Assert.That(area.Sum, Is.EqualTo(ProjectedArea.Of(points).Sum).Within(5).Percent);
        Assert.That(distances.Mean, Is.EqualTo(Distances.Of(points)!.Mean).Within(2).Percent);
    }
}
