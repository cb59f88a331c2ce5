namespace NearOpt.Core.Tests;

internal sealed class CostSurfaceTests
{
    [Test]
    public void An_inherited_basis_spares_the_cold_solve_and_changes_no_cost()
    {
        var model = RandomModels.Expansion(2, 1000);
        using var experiment = Regions.Experiment(model, new() { Explore = ["cap*"] });
        var parts = Decomposition.Of(model, CutRules.DesignOf(model, experiment.Axes, experiment.Roles));
        var design = parts.DesignOf(experiment.FindOptimum(default).Values);
        var first = new CostSurface(parts, Regions.Highs, perturbation: 1e-9);
        var cost = first.Evaluate(design, Regions.Unlimited)!.Cost;
        var planes = new PlaneCache();
        planes.Add(parts, first.Known, first.SaveBasis());

        var heir = new CostSurface(parts, Regions.Highs, perturbation: 1e-8, planes.BasisFor(parts));

        Assert.That(heir.Evaluate(design, Regions.Unlimited)!.Cost, Is.EqualTo(cost).Within(1e-4).Percent);
        Assert.That(heir.Work, Is.LessThan(first.Work / 10));
    }
}
