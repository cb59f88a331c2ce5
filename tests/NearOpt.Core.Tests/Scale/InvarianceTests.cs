namespace NearOpt.Core.Tests;

/// <summary>How a model is stated changes no range, no verdict and no finished plan.</summary>
internal sealed class InvarianceTests
{
    private const int Seeds = 4;
    private const double Room = 200;

    // Of an axis's own units, where it is about 100 wide. A MILP's gap is 1e-4 of its value.
    private const double Accuracy = 0.02;

    private static readonly ExploreOptions Options = new() { Explore = ["cap*"], AbsoluteGap = Room };

    [Test]
    public void Ranges_and_verdicts_stay(
        [Values] Restatement kind,
        [ValueSource(typeof(Solved), nameof(Solved.AllSolvers))] string solver
    ) => ForEachModel(kind, Options with { Solver = solver }, (plain, disguise, disguised) =>
        {
            var optimum = (disguised.Optimum.Value - disguise.AddedCost) / disguise.CostFactor;
            Assert.That(
                optimum,
                Is.EqualTo(plain.Optimum.Value).Within(plain.Region.Model.HasIntegers ? 1e-2 : 1e-4).Percent,
                "optimum"
            );

            var ends = disguised.Ends().Select((end, k) => end / disguise.FactorOf(k / 2)).ToArray();
            Assert.That(ends, Is.EqualTo(plain.Ends()).Within(Accuracy), "ranges");
            Assert.That(ends.Select(Math.Sign), Is.EqualTo(plain.Ends().Select(Math.Sign)), "needed or not");

            // Capacity that is not used breaks no row, so only the budget decides.
            foreach (var spent in new[] { 0.9 * Room, 1.1 * Room })
            {
                double[] values = [.. plain.Optimum.Values];
                values[0] += Math.Round(spent / Math.Abs(plain.Region.Model.Costs[0]));
                var verdict = disguised.Region.Verify(disguise.Restate(values)).Status;
                Assert.That(verdict, Is.EqualTo(plain.Region.Verify(values).Status), "verdict");
            }
        });

    [Test]
    public void Cheapest_lean_and_distinct_plans_stay([Values] Restatement kind, [Values] bool lean) =>
        ForEachModel(kind, Options with { Lean = lean, Distinct = 0.2 }, (plain, disguise, disguised) =>
        {
            var random = new Random(0);
            for (var search = 0; search < 3; search++)
            {
                var weights = Regions.Directions(random, plain.Region.Axes.Length).Select(Math.Abs).ToArray();
                var expected = plain.Region.Search(weights).Solution!;
                var plan = disguised
                    .Region.Search([.. weights.Select((weight, i) => weight / disguise.FactorOf(i))])
                    .Solution!;

                var point = plan.Point.Select((value, i) => value / disguise.FactorOf(i));
                var cost = (plan.Objective - disguise.AddedCost) / disguise.CostFactor;
                Assert.That(point, Is.EqualTo(expected.Point).Within(Accuracy), "plan");
                Assert.That(cost, Is.EqualTo(expected.Objective).Within(2e-3 * Room), "cost");
                Assert.That(disguised.Region.Accept(plan), Is.EqualTo(plain.Region.Accept(expected)), "distinct");
            }
        });

    private static void ForEachModel(Restatement kind, ExploreOptions options, Action<Solved, Disguise, Solved> check)
    {
        for (var seed = 1; seed <= Seeds; seed++)
        {
            // Branching is slow, so the one MILP is for the solver that takes the least time over it.
            var isWhole = seed == Seeds && options.Solver.Name == "cbc";
            var model = RandomModels.Expansion(seed + 1, hours: 4, isWhole);
            var disguise = Disguise.Of(model, kind, new(seed));
            using var plain = new Solved(model, options with { Solver = "highs" });
            using var disguised = new Solved(disguise.Model, options with { AbsoluteGap = Room * disguise.CostFactor });
            check(plain, disguise, disguised);
        }
    }
}
