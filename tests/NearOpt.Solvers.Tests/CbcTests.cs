using System.Diagnostics;

namespace NearOpt.Solvers.Tests;

public sealed class CbcTests
{
    [Test]
    public void A_big_M_that_misleads_it_is_a_failure_that_names_the_row()
    {
        using var session = new CbcBackend(new()).Load(Sites(bigM: 1e9, most: double.PositiveInfinity));
        var result = session.Solve(new(), default);
        Assert.That(result.Status, Is.EqualTo(SolveStatus.Failed));
        Assert.That(result.Message, Does.Contain("1E+09 of 'open_0' in row 'link_0'"));

        // The check leaves the model as it was: with two sites shut, the third is opened whole.
        session.AddRow([4, 5, 3], [1, 1, -70], double.NegativeInfinity, 0);
        session.SetBounds([0, 6], [0, 0], [0, 0]);
        Assert.That(session.Solve(new(), default).Values, Is.EqualTo([0, 0, 0, 1, 30, 40, 0, 0, 0]).Within(1e-6));
    }

    [Test]
    public void A_model_with_a_big_M_can_still_be_infeasible()
    {
        using var session = new CbcBackend(new()).Load(Sites(bigM: 1e9, most: 1));
        Assert.That(session.Solve(new(), default).Status, Is.EqualTo(SolveStatus.InfeasibleOrUnbounded));
    }

    // Only a lower limit is asserted, so a slow machine cannot fail it.
    [Test]
    public async Task A_busy_thread_does_not_use_up_its_time()
    {
        var limit = TimeSpan.FromSeconds(1);
        using var session = new CbcBackend(new()).Load(MarketSplit());
        var watch = Stopwatch.StartNew();
        var solve = Task.Run(() => session.Solve(new() { TimeLimit = limit }, default));
        while (!solve.IsCompleted)
            Thread.SpinWait(1000);
        Assert.That((await solve).Status, Is.EqualTo(SolveStatus.LimitReached));
        Assert.That(watch.Elapsed, Is.GreaterThanOrEqualTo(0.9 * limit));
    }

    /// <summary>Three sites that ship north and south, but only when open.</summary>
    private static LinearModel Sites(double bigM, double most)
    {
        (double Opening, double North, double South)[] prices = [(500, 1, 4), (520, 3, 1), (540, 2, 2)];
        var builder = new ModelBuilder();
        LinearExpression cost = 0;
        LinearExpression toNorth = 0;
        LinearExpression toSouth = 0;
        foreach (var (site, price) in prices.Index())
        {
            var open = builder.AddVariable($"open_{site}", upper: 1, isInteger: true);
            var north = builder.AddVariable($"north_{site}", upper: most);
            var south = builder.AddVariable($"south_{site}", upper: most);
            builder.Add(north + south <= bigM * open, $"link_{site}");
            cost += price.Opening * open + price.North * north + price.South * south;
            toNorth += north;
            toSouth += south;
        }
        return builder.Add(toNorth >= 30).Add(toSouth >= 40).Minimize(cost).Build();
    }

    /// <summary>Small, and far beyond branch and bound.</summary>
    private static LinearModel MarketSplit()
    {
        var random = new Random(1);
        var builder = new ModelBuilder();
        var items = Enumerable.Range(0, 50).Select(j => builder.AddVariable($"x{j}", 0, 1, isInteger: true)).ToList();
        for (var i = 0; i < 6; i++)
        {
            var sizes = items.Select(_ => random.Next(100)).ToList();
            builder.Add(LinearExpression.Sum(items.Zip(sizes, (item, size) => size * item)).EqualTo(sizes.Sum() / 2));
        }
        return builder.Build();
    }
}
