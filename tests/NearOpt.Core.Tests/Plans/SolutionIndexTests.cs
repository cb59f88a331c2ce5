namespace NearOpt.Core.Tests;

internal sealed class SolutionIndexTests
{
    [Test]
    public void A_plan_that_is_only_near_does_not_answer_a_search()
    {
        using var folder = new TempFolder();
        using var experiment = Regions.Experiment(TestRun.Case("triangle.lp"), new());
        Directory.CreateDirectory(folder["solutions"]);
        folder.Write("solutions/1.sol", "x 9\ny 1\n");

        var index = new SolutionIndex(folder.Root, new(experiment.Model), experiment.Axes);
        index.SearchRecorded(new(Outcome.Duplicate, [1, 0], [9, 1]) { Alternative = 1 }, null);
        index.SearchRecorded(new(Outcome.Duplicate, [2, 1], [9.1, 0.9]) { Alternative = 1 }, null);
        Assert.That(index.Find([1, 0])?.Values, Is.EqualTo(new double[] { 9, 1 }));
        Assert.That(index.Find([2, 1]), Is.Null);
    }
}
