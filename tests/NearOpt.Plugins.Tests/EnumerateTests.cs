namespace NearOpt.Plugins.Tests;

internal sealed class EnumerateTests
{
    private const double Room = 6;

    /// <summary>Small whole costs make many ties, among which any order is right.</summary>
    [Test]
    public void Each_plan_is_the_cheapest_that_brute_force_leaves(
        [Range(1, 4)] int seed,
        [Values(1, 3)] int differ,
        [Values(1, 3)] int most
    )
    {
        var random = new Random(seed);
        var count = most == 1 ? 8 + seed : 5;
        int[] costs = [.. Enumerable.Range(0, count).Select(_ => random.Next(1, 7))];
        int[] sizes = [.. Enumerable.Range(0, count).Select(_ => random.Next(1, 9))];
        var need = most * sizes.Sum() / 2;
        var model = new ModelBuilder();
        Variable[] x = [.. costs.Select((_, j) => model.AddVariable($"x{j}", 0, most, isInteger: true))];
        model.Add(LinearExpression.Sum(x.Select((own, j) => sizes[j] * own)) >= need);
        model.Minimize(LinearExpression.Sum(x.Select((own, j) => costs[j] * own)));

        var run = TestRun.Of(
            model.Build(),
            new()
            {
                Method = new("enumerate", new { differ }),
                AbsoluteGap = Room,
                Alternatives = 12,
                Workers = 1,
            }
        );

        var left = AllPoints(count, most)
            .Where(point => Dot(sizes, point) >= need && Dot(costs, point) <= run.Budget)
            .ToList();
        foreach (var plan in run.Solutions)
        {
            int[] point = [.. plan.Point.Select(value => (int)Math.Round(value))];
            Assert.That(left, Has.Some.EqualTo(point));
            Assert.That(plan.Objective, Is.EqualTo(left.Min(other => Dot(costs, other))).Within(1e-6));
            left.RemoveAll(other => other.Zip(point).Count(pair => pair.First != pair.Second) < differ);
        }

        Assert.That(run.Points.Count == 12 || left.Count == 0, "It ends only when no plan is left.");
        Assert.That(run.Warnings, Is.Empty);
    }

    [Test]
    public void A_run_without_integer_axes_is_refused() =>
        Assert.That(
            () => TestRun.Of(TestRun.Island(), new() { Method = "enumerate", Explore = ["cap_*"] }),
            Throws.TypeOf<InputException>().With.Message.Contains("whole numbers")
        );

    [Test]
    public void Numbers_too_large_to_tell_apart_are_refused()
    {
        var model = TestRun.Parse("Minimize\n c: a + 1.5 b\nSubject To\n d: a + b >= 2e6\nGeneral\n a b\nEnd");

        Assert.That(
            () => TestRun.Of(model, new() { Method = "enumerate" }),
            Throws.Exception.With.Message.Contains("Limit it")
        );
    }

    private static int Dot(int[] weights, int[] point) => weights.Zip(point, (weight, value) => weight * value).Sum();

    private static IEnumerable<int[]> AllPoints(int count, int most) =>
        count == 0
            ?
            [
                [],
            ]
            : AllPoints(count - 1, most)
                .SelectMany(_ => Enumerable.Range(0, most + 1), (start, last) => (int[])[.. start, last]);
}
