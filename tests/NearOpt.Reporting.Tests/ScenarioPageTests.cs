using System.Text.Json;

namespace NearOpt.Reporting.Tests;

internal sealed class ScenarioPageTests : BrowserFixture
{
    [Test]
    public async Task The_regrets_can_be_saved_and_a_limit_on_cost_is_one_on_the_worst_regret()
    {
        using var models = new TempFolder();
        var scenarios = JsonSerializer.Serialize(new[] { Scenario("cheap", 1.5), Scenario("dear", 3) });
        using var run = new StoredRun(null, $""" "scenarios": {scenarios}, "shared": ["x"], "gap": 0.5 """);
        await Open(run.Report);
        var file = await Save("#regrets [aria-label^='Save CSV']");
        Assert.That(file.Name, Is.EqualTo("regret-in-each-scenario.csv"));
        Assert.That(
            file.Lines,
            Has.Length.EqualTo(1 + run.Data.Rows.Count).And.ItemAt(0).EqualTo("Plan,cheap,dear,Binds")
        );

        await Ask("max=30&most=x");
        Assert.That((await Texts("#mix-answer"))[0], Does.Contain("Worst regret (%): 30."));
        Assert.That((await Texts("#command"))[0], Does.Contain("'objective<=0.3'"));

        object Scenario(string name, double price)
        {
            var text = Invariant.Text($"Minimize\n cost: 2 x + {price} y\nSubject To\n need: x + y >= 10\nEnd\n");
            return new { name, model = models.Write($"{name}.lp", text) };
        }
    }
}
