using NearOpt.Methods.Sample;

namespace NearOpt.Plugins.Tests;

/// <summary>
/// Seeded samples against the moments of the uniform distribution, within about three standard errors.
/// </summary>
internal sealed class SampleTests
{
    private static readonly ExploreOptions Options = new()
    {
        Method = "sample",
        Workers = 1,
        Alternatives = 600,
    };

    [Test]
    public void Samples_of_the_triangle_have_its_centroid_and_its_share_above_the_middle()
    {
        var run = TestRun.Of(TestRun.Case("triangle.lp"), Options);
        Assert.That(run.Points, Has.Count.EqualTo(600));
        Assert.That(run.Points.Average(point => point[0]), Is.EqualTo(10).Within(0.05));
        Assert.That(run.Points.Average(point => point[1]), Is.EqualTo(1 / 3.0).Within(0.03));
        Assert.That(Share(run.Points, point => point[1] > 0.5), Is.EqualTo(0.25).Within(0.05));
        Assert.That(run.Warnings, Is.Empty);
    }

    /// <summary>With the sixth variable as an axis too, the simplex is flat.</summary>
    [Test]
    public void A_five_dimensional_simplex_is_filled_evenly([Values("x?", "*x*")] string axes)
    {
        // Sizes that differ by orders of magnitude, which must not matter.
        double[] sizes = [1, 10, 1000, 0.1, 1e5];
        var terms = sizes.Select((size, i) => FormattableString.Invariant($"{1 / size:0.#####} x{i}"));
        var model = TestRun.Parse(
            $"Minimize\n c: z\nSubject To\n r: {string.Join(" + ", terms)} + extra = 1\n s: z >= 1\nEnd"
        );
        var points = TestRun.Of(model, Options with { Explore = [axes], Alternatives = 1500 }).Points;
        var shares = points.ConvertAll(point => sizes.Select((size, i) => point[i] / size).ToArray());

        // Each of the six barycentric coordinates follows Beta(1, 5).
        Assert.That(points, Has.Count.EqualTo(1500));
        for (var i = 0; i < 6; i++)
        {
            double[] values = [.. shares.Select(share => i < 5 ? share[i] : 1 - share.Sum()).Order()];
            var distance = values.Select(
                (value, rank) => Math.Abs(1 - Math.Pow(1 - value, 5) - (rank + 0.5) / values.Length)
            );
            Assert.That(distance.Max(), Is.LessThan(0.06), $"Kolmogorov's distance on coordinate {i}");
        }
    }

    [Test]
    public void A_cluster_of_vertices_does_not_draw_the_walk_towards_it()
    {
        var cluster = Enumerable.Range(1, 40).Select(k => ImmutableArray.Create(1 - 1e-4 * k, 1));
        ImmutableArray<double>[] square =
        [
            [0, 0],
            [1, 0],
            [0, 1],
            [1, 1],
            .. cluster,
        ];
        var rounded = Rounding.Of(square);
        var walk = new HitAndRun(rounded, new(1), default);
        var stops = Enumerable.Range(0, 2000).Select(_ => walk.Advance(10)).ToList();
        for (var k = 0; k < 2; k++)
        {
            var middle = rounded.Take(4).Average(corner => corner[k]);
            Assert.That(Share(stops, stop => stop[k] > middle), Is.EqualTo(0.5).Within(0.04));
        }
    }

    [Test]
    public void A_segment_is_filled_evenly()
    {
        var points = TestRun.Of(TestRun.Case("triangle.lp"), Options with { Limits = [new("y", 0.25, 0.25)] }).Points;
        Assert.That(points.Select(point => point[0]), Has.All.InRange(9.75 - 1e-6, 10.5 + 1e-6));
        Assert.That(Share(points, point => point[0] < 10), Is.EqualTo(1 / 3.0).Within(0.06));
        Assert.That(Share(points, point => point[0] is > 10 and < 10.25), Is.EqualTo(1 / 3.0).Within(0.06));
    }

    [Test]
    public void A_milp_is_refused_unless_it_is_relaxed()
    {
        var model = TestRun.Case("ten_plans.lp");
        Assert.That(
            () => TestRun.Of(model, Options),
            Throws.TypeOf<InputException>().With.Message.Contains("integer variables")
        );
        Assert.That(TestRun.Of(model, Options with { Relax = true, Alternatives = 30 }).Points, Has.Count.EqualTo(30));
    }

    [Test]
    public void Too_many_axes_are_refused() =>
        Assert.That(
            () => new SampleMethod(new(), new() { AxisNames = [.. Enumerable.Range(0, 101).Select(i => $"x{i}")] }),
            Throws.TypeOf<InputException>().With.Message.Contains("explore")
        );

    [Test]
    public void A_continued_run_samples_the_same_hull_afresh()
    {
        var first = TestRun.Of(TestRun.Case("triangle.lp"), Options with { Alternatives = 5 });
        var later = Continued.Run(TestRun.Case("triangle.lp"), Options with { Alternatives = 605 }, first.Searches);
        var points = later
            .FindAll(search => search.Outcome == Outcome.Found)
            .ConvertAll(search => search.Point.ToArray());
        Assert.That(later.Select(search => search.Outcome), Has.None.EqualTo(Outcome.Duplicate));
        Assert.That(points, Has.Count.EqualTo(600));
        Assert.That(Share(points, point => point[1] > 0.5), Is.EqualTo(0.25).Within(0.05));
    }

    private static double Share(List<double[]> points, Func<double[], bool> holds) =>
        (double)points.Count(holds) / points.Count;
}
