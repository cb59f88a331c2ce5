namespace NearOpt.Core.Tests;

/// <summary>The ways in which writers state an objective's constant.</summary>
internal sealed class ConstantCostTests
{
    [TestCase("+ 7", "", "", 7, "")]
    [TestCase("- c", "", "c = 30", -30, "c")]
    [TestCase("+ 12.5 c", "c = 1", "", 12.5, "c")]
    [TestCase("+ 2 c + 10 d + 1", "d - 3 c = 0", "c = 1", 33, "d c")]
    [TestCase("+ 2 c + 10 d", "c >= 1", "d = 0", 0, "")]
    public void Fixed_variables_count(string objective, string row, string bound, double total, string variables)
    {
        var model = TestRun.Parse($"Minimize\n x {objective}\nSubject To\n x >= 1\n {row}\nBounds\n {bound}\nEnd");
        var constant = ConstantCost.Of(model);
        Assert.That(constant.Total, Is.EqualTo(total));
        Assert.That(string.Join(' ', constant.Variables.Select(j => model.VariableNames[j])), Is.EqualTo(variables));
    }
}
