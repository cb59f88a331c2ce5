namespace NearOpt.Core.Tests;

internal sealed class CostDescentTests
{
    [Test]
    public void A_descent_that_ran_out_of_work_goes_on_to_the_optimum()
    {
        var model = RandomModels.Expansion(2, 200);
        var parts = Decomposition.Of(model, DefaultNaming.Design(model).Variables);
        var optimum = parts.CostOf(OptimumFinder.Find(model, Regions.Highs, new(), default).Value);
        var (whole, surface, first) = Begin(parts);
        var workBefore = surface.Work;
        whole.Run(first, Regions.Unlimited);
        var halfway = Regions.Unlimited with { Work = (workBefore + surface.Work) / 2 };
        var (descent, _, _) = Begin(parts);

        Assert.That(descent.Run(first, halfway), Is.Null);
        Assert.That(descent.BoundGap, Is.InRange(1e-9, 1));
        Assert.That(descent.Resume(Regions.Unlimited)!.Cost, Is.EqualTo(optimum).Within(1e-5).Percent);
    }

    private static (CostDescent, CostSurface, double[] First) Begin(Decomposition parts)
    {
        var surface = new CostSurface(parts, Regions.Highs, perturbation: 1e-10);
        var rows = Master.Draft(parts, double.NegativeInfinity, double.PositiveInfinity);
        var first = new GenerousDesign(surface, Regions.Highs, Regions.Unlimited).Find();
        return (new(surface, Regions.Highs, rows, cost => 1e-9 * Math.Abs(cost)), surface, first);
    }
}
