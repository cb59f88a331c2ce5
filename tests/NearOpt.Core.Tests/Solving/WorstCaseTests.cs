namespace NearOpt.Core.Tests;

internal sealed class WorstCaseTests
{
    [Test]
    public void Each_group_gets_its_costs_and_the_variable_is_restored_as_the_largest_sum()
    {
        var reduction = new Reduction(TwoYears(areTied: false), kept: [0]);
        var costs = reduction.Model.Costs;

        Assert.That(reduction.WorstCase!.GroupOf, Is.EqualTo([-1, 0, 1, -1]));
        Assert.That(costs.Select(cost => cost / costs[0]), Is.EqualTo([1, 2, 1.5, 0]).Within(1e-12));

        double[] values = [4, 6, 12, 0];
        reduction.Restore(values);
        Assert.That(values[3], Is.EqualTo((3 * 12 - 4) / 2.0).Within(1e-12));
    }

    [Test]
    public void Groups_that_a_row_ties_are_left_as_they_are() =>
        Assert.That(new Reduction(TwoYears(areTied: true), kept: [0]).WorstCase, Is.Null);

    private static LinearModel TwoYears(bool areTied)
    {
        var builder = new ModelBuilder();
        var (plant, wet, dry) = (builder.AddVariable("plant"), builder.AddVariable("wet"), builder.AddVariable("dry"));
        var worst = builder.AddVariable("worst", double.NegativeInfinity);
        builder.Add(plant + wet >= 10).Add(0.5 * plant + dry >= 14);
        builder.Add(2 * wet - worst <= 0).Add(3 * dry - 2 * worst <= 4);
        if (areTied)
            builder.Add(wet + dry <= 20);
        return builder.Minimize(plant + worst).Build();
    }
}
