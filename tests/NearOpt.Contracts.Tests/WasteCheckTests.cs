using NearOpt.Testing;

namespace NearOpt.Contracts.Tests;

/// <summary>
/// The host finishes every plugin's plans, so no wrong plugin can show that the checks of waste have teeth. Switching
/// that work off does.
/// </summary>
internal sealed class WasteCheckTests
{
    public static readonly string[] Checks =
    [
        nameof(MethodContract.Its_plans_waste_nothing_on_dispatch),
        nameof(MethodContract.Its_lean_plans_have_no_surplus),
    ];

    private static SmallRun Run =>
        WasteCheck.RunOf(SmallRun.BuiltIn.Plugins.Single(plugin => plugin.Name == "random-vector"));

    [Test]
    public void Without_cheapest_a_plan_wastes_on_dispatch()
    {
        var plans = (Run with { Cheapest = false }).Plans();

        var failure = Assert.Catch(() => WasteCheck.AssertCheapest(plans));

        Assert.That(failure!.Message, Does.Contain("wastes on its dispatch"));
    }

    [Test]
    public void Without_lean_a_plan_has_a_surplus()
    {
        var plans = Run.Plans();

        var failure = Assert.Catch(() => WasteCheck.AssertLean(plans));

        Assert.That(failure!.Message, Does.Contain("surplus capacity"));
    }

    [Test]
    public void The_model_has_lean_plans_to_check() => Assert.That((Run with { Lean = true }).Plans(), Is.Not.Empty);
}
