namespace NearOpt.Plugins.Tests.Distances;

/// <summary>Regions in which the distances alone lead a method to nothing new.</summary>
[TestFixture("max-distance")]
[TestFixture("psoga")]
[TestFixture("eaga")]
[TestFixture("pso")]
internal sealed class ExhaustionTests(string method)
{
    private readonly ExploreOptions options = new() { Method = method, Workers = 1 };

    [Test]
    public void Asking_for_more_plans_than_exist_gives_them_all([Values(10, 20, 300)] int alternatives)
    {
        var run = TestRun.Of(TestRun.Case("ten_plans.lp"), options with { Alternatives = alternatives });
        Assert.That(run.Points.Select(point => Math.Round(point[0])), Is.EquivalentTo(Enumerable.Range(0, 10)));
    }

    [Test]
    public void It_lists_the_inner_points_of_a_lattice()
    {
        var model = TestRun.Parse(
            "Minimize\n cost: 20 a + 21 b + 22 c\nSubject To\n r: a + b + c = 5\nGeneral\n a b c\nEnd"
        );
        Assert.That(TestRun.Of(model, options with { Alternatives = 50 }).Points, Has.Count.EqualTo(20));
    }

    [Test]
    public void When_every_axis_is_open_it_searches_the_closed_sides()
    {
        var model = TestRun.Parse(
            "Minimize\n cost: x + 2 y\nSubject To\n demand: x + y >= 10\n a: x - up <= 0\n b: y + down <= 0\n"
                + "Bounds\n down free\nEnd"
        );
        var run = TestRun.Of(model, options with { Explore = ["up", "down"], Alternatives = 1 });
        Assert.That(
            run.Axes.Select(axis => (axis.IsOpenBelow, axis.IsOpenAbove)),
            Is.EqualTo([(false, true), (true, false)])
        );
        Assert.That(run.Points, Is.EqualTo(new double[][] { [9, -1] }).Within(1e-6));
    }
}
