namespace NearOpt.Plugins.Tests;

internal sealed class DirectionsTests
{
    private static readonly ExploreOptions Two = new() { Explore = ["cap_wind", "cap_solar"], Workers = 1 };

    [Test]
    public void A_list_is_solved_in_order_in_the_users_units_and_then_the_run_ends([Values] bool scaled)
    {
        object[][] list =
        [
            [Term("cap_wind", 2), Term("cap_solar", -1)],
            [Term("cap_*", 1)],
        ];

        var run = TestRun.Of(
            TestRun.Island(),
            Two with
            {
                Method = new("directions", new { list }),
                ScaleByRange = scaled,
            }
        );

        Assert.That(WeightsOf(run), Is.EqualTo(new double[][] { [2, -1], [1, 1] }).Within(1e-12));
        Assert.That(run.Warnings, Is.Empty);
    }

    [Test]
    public void Lean_says_that_it_drops_a_negative_weight_of_the_list()
    {
        object[][] list =
        [
            [Term("cap_wind", 2), Term("cap_solar", -1)],
        ];

        var run = TestRun.Of(TestRun.Island(), Two with { Method = new("directions", new { list }), Lean = true });

        Assert.That(run.Warnings, Has.One.Contains("lean=false"));
    }

    [Test]
    public void A_circle_halves_its_gaps()
    {
        var run = TestRun.Of(
            TestRun.Island(),
            Two with
            {
                Method = new("directions", new { sequence = "circle" }),
                Alternatives = 4,
            }
        );

        Assert.That(
            WeightsOf(run).Take(4),
            Is.EqualTo(new double[][] { [1, 0], [-1, 0], [0, 1], [0, -1] }).Within(1e-12)
        );
    }

    [Test]
    public void Halton_pushes_every_axis_both_ways_within_ten_searches()
    {
        var weights = WeightsOf(
            TestRun.Of(
                TestRun.Island(),
                new()
                {
                    Explore = ["cap_*"],
                    Method = "directions",
                    Workers = 1,
                }
            )
        );

        Assert.That(
            Enumerable.Range(0, 6).Select(i => weights.Take(10).Count(own => own[i] > 0)),
            Is.All.InRange(2, 8)
        );
    }

    [TestCase("cap_wnd", 1, "Did you mean 'cap_wind'")]
    [TestCase("cap_wind", 0, "direction 1 needs")]
    public void A_wrong_direction_is_refused(string axis, double weight, string message)
    {
        object[][] list =
        [
            [Term(axis, weight)],
        ];

        Assert.That(
            () => TestRun.Of(TestRun.Island(), Two with { Method = new("directions", new { list }) }),
            Throws.TypeOf<InputException>().With.Message.Contains(message)
        );
    }

    private static object Term(string axis, double weight) => new { axis, weight };

    private static List<double[]> WeightsOf(TestRun run) =>
        [.. run.Searches.Select(search => search.Weights.ToArray())];
}
