using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Testing;

/// <summary>
/// Runs a method on a model with capacities and their dispatch, where a careless plan wastes money, and prices each
/// plan again by a plain solve. Waste is a share of the room between the optimum and the budget.
/// </summary>
internal static class WasteCheck
{
    private const double MostDispatchWaste = 0.002;
    private const double MostSurplus = 0.01;

    // So wide that many searches end with money left, which nothing in them saves.
    private const double Gap = 0.6;
    private const double LargestCapacity = 15;

    // A verified plan may miss a row by a hair, and must still be feasible when it is priced again.
    private const double Noise = 1e-4;

    private static readonly double[] CapacityCosts = [9, 5, 2, 1];
    private static readonly double[] FuelCosts = [0, 3, 7.5, 9];
    private static readonly double[] Demands = [10, 20];

    public static SmallRun RunOf(PluginDescriptor method) =>
        new(method)
        {
            Model = Expansion(_ => (0, LargestCapacity)),
            Gap = Gap,
            Alternatives = 4,
        };

    /// <summary>No plan costs much more than the cheapest with the same capacities.</summary>
    public static void AssertCheapest(List<Solution> plans) =>
        Assert.That(
            WasteOf(plans, capacity => (Math.Max(0, capacity - Noise), capacity + Noise)),
            Is.All.AtMost(MostDispatchWaste),
            "The share of the room that each plan wastes on its dispatch."
        );

    /// <summary>No plan costs much more than the cheapest with no more of any capacity.</summary>
    public static void AssertLean(List<Solution> plans) =>
        Assert.That(
            WasteOf(plans, capacity => (0, capacity + Noise)),
            Is.All.AtMost(MostSurplus),
            "The share of the room that each plan spends on surplus capacity."
        );

    private static List<double> WasteOf(List<Solution> plans, Func<double, (double Lower, double Upper)> allowed)
    {
        var room = Gap * LeastCost(Expansion(_ => (0, LargestCapacity)));
        return plans.ConvertAll(plan => (plan.Objective - LeastCost(Expansion(i => allowed(plan.Point[i])))) / room);
    }

    private static double LeastCost(LinearModel model)
    {
        var plain = new ExploreOptions { Resolve = ResolveMode.Cold };
        using var experiment = new Experiment(model, plain, SmallRun.BuiltIn, new(NullLogger.Instance));
        return experiment.FindOptimum(CancellationToken.None).Value;
    }

    // Four sources, from dear to build and free to run to the reverse, meet the demand of two periods.
    private static LinearModel Expansion(Func<int, (double Lower, double Upper)> boundsOf)
    {
        var builder = new ModelBuilder();
        var capacities = new List<Variable>();
        var costs = new List<LinearExpression>();
        for (var i = 0; i < SmallRun.AxisCount; i++)
        {
            var (lower, upper) = boundsOf(i);
            capacities.Add(builder.AddVariable(SmallRun.AxisName(i), lower, upper));
            costs.Add(CapacityCosts[i] * capacities[i]);
        }
        foreach (var (period, demand) in Demands.Index())
        {
            var outputs = new List<LinearExpression>();
            foreach (var (i, capacity) in capacities.Index())
            {
                var output = builder.AddVariable(FormattableString.Invariant($"output{i}_{period}"));
                builder.Add(output - capacity <= 0);
                outputs.Add(output);
                costs.Add(FuelCosts[i] * output);
            }
            builder.Add(LinearExpression.Sum(outputs) >= demand);
        }
        return builder.Minimize(LinearExpression.Sum(costs)).Build();
    }
}
