namespace NearOpt.Core.Tests;

/// <summary>Each way in which tools write a design, and each thing that only looks like one.</summary>
internal sealed class ModelDesignTests
{
    private const int Day = 24;

    [TestCase(3)]
    [TestCase(Day)]
    public void Capacities_need_no_names(int periods) =>
        AssertDesign(new PlanningModel(periods).Plants("a", "b"), "a b", "a b");

    [Test]
    public void Names_are_enough_in_a_single_period() =>
        AssertDesign(new PlanningModel(1).Plants("cap_a", "cap_b"), "cap_a cap_b", "cap_a cap_b");

    [TestCase("total", "new")]
    [TestCase("a", "b")]
    public void A_total_is_design_and_its_investment_is_the_decision(string total, string built)
    {
        var model = new PlanningModel().Plant(total).Row($"{total} - {built} = 5").Cost(built, 9);
        AssertDesign(model, $"{total} {built}", built);
    }

    [Test]
    public void A_capacity_that_is_charged_through_accounting_stays_the_decision()
    {
        var model = new PlanningModel().Plant("a").Row("b - 900 a = 0").Row("c - b = 0").Cost("c", 1);
        AssertDesign(model, "a", "a");
    }

    [Test]
    public void Over_several_years_the_investments_are_the_decisions()
    {
        var model = new PlanningModel().Plant("a1").Plant("a2").Cost("b1", 9).Cost("b2", 8);
        model.Row("a1 - b1 = 5").Row("a2 - a1 - b2 + r2 = 0");
        AssertDesign(model, "a1 a2 b1 b2 r2", "b1 b2");
    }

    [Test]
    public void Vintages_may_stand_in_the_dispatch_themselves()
    {
        var model = new PlanningModel().Plant("b1").Plant("b1", "b2").Cost("b1", 9).Cost("b2", 8);
        AssertDesign(model, "b1 b2", "b1 b2");
    }

    [Test]
    public void A_total_may_be_limited_by_its_investments_and_not_equal_to_them()
    {
        var model = new PlanningModel().Plant("units_invested_available").Cost("units_invested", 9);
        model.Row("units_invested_available - units_invested <= 0");
        AssertDesign(model, "units_invested units_invested_available", "units_invested");
    }

    [TestCase("vCAP[1]", "vRETCAP[1]")]
    [TestCase("a", "b")]
    public void A_retirement_is_design_but_no_capacity(string built, string retired)
    {
        var model = new PlanningModel(8).Unlimited().Plants("z").Cost(built, 9);
        model.EachPeriod(t => $"g0_{t} - {built} + {retired} <= 5");
        AssertDesign(model, $"{built} {retired} z", $"{built} z");
    }

    [Test]
    public void A_capacity_may_stand_in_equations_alone()
    {
        var model = new PlanningModel(Day).Unlimited().Plants("z").Cost("b", 9).Row("a - b = 0");
        AssertDesign(model.EachPeriod(t => $"g0_{t} - a = 0"), "a b z", "b z");
    }

    [Test]
    public void A_line_is_found_though_its_flow_has_no_sign()
    {
        var model = new PlanningModel().Unlimited().Cost("a", 9);
        model.EachPeriod(t => $"g0_{t} - a <= 0").EachPeriod(t => $"g0_{t} + a >= 0");
        foreach (var t in Enumerable.Range(0, 6))
            model.Bound($"g0_{t} free");
        AssertDesign(model, "a", "a");
    }

    [Test]
    public void A_free_capacity_that_follows_another_is_counted_once() =>
        AssertDesign(new PlanningModel().Plants("a").Plant("b").Row("a - 0.9 b = 0"), "a b", "a");

    [TestCase("cap_a", "build_a")]
    [TestCase("a", "b")]
    public void A_switch_is_design_but_no_capacity(string capacity, string isBuilt)
    {
        var model = new PlanningModel(Day).Plants(capacity).Row($"{capacity} - 500 {isBuilt} <= 0");
        model.Cost(isBuilt, 50).Integer(isBuilt).Bound($"{isBuilt} <= 1");
        AssertDesign(model, $"{capacity} {isBuilt}", capacity);
    }

    [Test]
    public void Commitment_is_dispatch_though_it_limits_many_outputs()
    {
        const int Days = 4;
        var model = new PlanningModel(Days * Day).Unlimited().Plants("z").Cost("a", 9);
        model.EachPeriod(t => $"g0_{t} - 50 u{t / Day} <= 0").EachPeriod(t => $"u{t / Day} - a <= 0");
        Assert.That(NamesOf(model.Build(), design => design.Variables), Is.EqualTo("a z"));
    }

    [Test]
    public void A_fixed_variable_is_no_design_however_dense()
    {
        var model = new PlanningModel(Day).Plants("a").Plant("b").Plant("c").Bound("b = 1").Row("c = 1");
        AssertDesign(model, "a", "a");
    }

    [Test]
    public void A_total_of_emissions_or_cost_is_no_design_however_dense()
    {
        var model = new PlanningModel(Day).Plants("a", "b").Cost("worst_cost", 1);
        model.EachPeriod(t => $"0.4 g0_{t} - emission_cap <= 0").EachPeriod(t => $"70 g1_{t} - worst_cost <= 0");
        AssertDesign(model, "a b", "a b");
    }

    [Test]
    public void A_baseload_is_no_design_though_it_ties_every_period()
    {
        var model = new PlanningModel(Day).Plants("BuildGen(coal)", "BuildGen(wind)");
        model.EachPeriod(t => $"g0_{t} - DispatchBaseload(coal) = 0");
        AssertDesign(model, "BuildGen(coal) BuildGen(wind)", "BuildGen(coal) BuildGen(wind)");
    }

    [Test]
    public void Of_a_total_its_modules_and_its_commissioning_the_last_is_the_decision()
    {
        var model = new PlanningModel().Plant("cap_src(PV_0)").Cost("commis_src(PV_0)", 9);
        model.Row("cap_src(PV_0) - nbReal_src(PV_0) = 0");
        model.Row("cap_src(PV_0) - commis_src(PV_0) + decommis_src(PV_0) = 0");
        AssertDesign(model, "cap_src(PV_0) nbReal_src(PV_0) commis_src(PV_0) decommis_src(PV_0)", "commis_src(PV_0)");
    }

    [Test]
    public void Capacities_may_stand_in_the_balance_itself()
    {
        var model = new PlanningModel(Day).Plants("a").Cost("b", 9).Cost("c", 8);
        model.EachPeriod(t => $"g0_{t} + 0.{t + 1} b + 0.{40 - t} c - spill{t} = 5");
        AssertDesign(model, "a b c", "a b c");
    }

    [Test]
    public void A_value_at_risk_is_no_design()
    {
        var model = new PlanningModel(Day).Plants("a", "b", "c", "d").Cost("eta", 1).Bound("eta free");
        model.EachPeriod(t => $"g0_{t} + 2 g1_{t} + 3 g2_{t} + 4 g3_{t} - eta - excess{t} <= 0");
        AssertDesign(model, "a b c d", "a b c d");
    }

    [Test]
    public void Ramps_and_reserves_make_no_design()
    {
        var model = new PlanningModel(Day).Unlimited().Unlimited();
        model.EachPeriod(t => $"g0_{t} - g0_{(t + 1) % Day} <= 2").EachPeriod(t => $"g0_{(t + 1) % Day} - g0_{t} <= 2");
        AssertDesign(model.EachPeriod(t => $"g0_{t} + g1_{t} <= 9"), "", "");
    }

    private static void AssertDesign(PlanningModel draft, string variables, string capacities)
    {
        var model = draft.Build();
        Assert.That(NamesOf(model, design => design.Variables).Split(' '), Is.EquivalentTo(variables.Split(' ')));
        Assert.That(NamesOf(model, design => design.Capacities).Split(' '), Is.EquivalentTo(capacities.Split(' ')));
    }

    private static string NamesOf(LinearModel model, Func<ModelDesign, ImmutableArray<int>> part) =>
        string.Join(
            ' ',
            part(DefaultNaming.Design(model)).Select(j => model.VariableNames[j]).Order(StringComparer.Ordinal)
        );
}
