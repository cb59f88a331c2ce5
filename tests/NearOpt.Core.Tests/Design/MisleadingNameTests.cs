namespace NearOpt.Core.Tests;

/// <summary>Names that read as something else than what the rows and the costs show.</summary>
internal sealed class MisleadingNameTests
{
    private static readonly string Island = File.ReadAllText(
        Path.Combine(Repository.Root, "config", "models", "island.lp")
    );

    [TestCase("cap_old_gas", "old gas")]
    [TestCase("cap_zero_emission", "zero emission")]
    [TestCase("cap_low_cost_solar", "low cost solar")]
    [TestCase("cap_mothballed_coal", "mothballed coal")]
    [TestCase("cap_CostaRica", "CostaRica")]
    [TestCase("price_taker_capacity", "price taker")]
    [TestCase("budget_turbine", "budget turbine")]
    [TestCase("flow_battery_mw", "flow battery mw")]
    public void A_word_in_its_name_drops_no_capacity(string name, string axis)
    {
        var axes = PastedAxes.Of(TestRun.Parse(Island.Replace("cap_gas", name, StringComparison.Ordinal)));

        Assert.That(axes, Has.Count.EqualTo(6));
        Assert.That(axes.Single(found => found.Variables.Contains(name)).Name, Is.EqualTo(axis));
    }

    [Test]
    public void Nor_does_it_beside_existing_plant_or_without_a_cost()
    {
        var model = new PlanningModel().Plants("cap_a").Plant("cap_low_cost").Unlimited().Cost("cap_old", 9);
        model.EachPeriod(t => $"g2_{t} - cap_old <= 5");
        Assert.That(VariablesOf(model), Is.EquivalentTo(["cap_a", "cap_low_cost", "cap_old"]));
    }

    [Test]
    public void A_penalised_slack_is_no_capacity_and_is_named_as_left_out()
    {
        var model = new PlanningModel().Plants("cap_a", "cap_b").Unlimited().Cost("slack", 1000);
        model.EachPeriod(t => $"g2_{t} - slack <= 5");

        Assert.That(VariablesOf(model), Is.EquivalentTo(["cap_a", "cap_b"]));
        Assert.That(DefaultNaming.Axes(model.Build()).Explanation, Does.Contain("Left out 'slack'"));
    }

    [Test]
    public void A_number_of_running_units_is_no_capacity_though_it_has_a_price()
    {
        var model = new PlanningModel().Plants("cap_a", "cap_b", "units_on").Integer("units_on");
        Assert.That(VariablesOf(model), Is.EquivalentTo(["cap_a", "cap_b"]));
    }

    [TestCase("cap({0},{1})", "GT WT SP", "north south", 100)]
    [TestCase("cap({0},{1})", "GT WT SP", "north south", 0)]
    [TestCase("cap({0},{1})", "CC ST", "DE FR IT", 100)]
    [TestCase("cap({1},{0})", "CC ST", "DE FR IT", 100)]
    [TestCase("cap_{0}_{1}", "T1 T2 T3", "Paris Lyon", 100)]
    [TestCase("cap_{0}_{1}", "T1 T2", "bus1 bus2 bus3", 0)]
    [TestCase("cap[{0},{1},2030]", "GT WT", "N S", 100)]
    public void Short_codes_of_technologies_are_no_places(string form, string codes, string places, int costStep)
    {
        var (technologies, sites) = (codes.Split(' '), places.Split(' '));
        var model = new PlanningModel();
        foreach (var (t, technology) in technologies.Index())
        {
            foreach (var (s, site) in sites.Index())
            {
                var name = string.Format(null, form, technology, site);
                model.Plant(name).Cost(name, 50 + costStep * (t + 0.05 * s));
            }
        }

        var expected = technologies.Select(technology => Invariant.Text($"{technology}:{sites.Length}"));
        Assert.That(PastedAxes.Summary(model.Build()), Is.EqualTo(string.Join(", ", expected)));
    }

    [Test]
    public void Codes_that_nothing_tells_apart_are_not_summed()
    {
        var model = new PlanningModel().Plant("cap(GT,DE)").Plant("cap(GT,FR)").Plant("cap(WT,DE)").Plant("cap(WT,FR)");
        Assert.That(PastedAxes.Of(model.Build()), Has.Count.EqualTo(4));
    }

    [Test]
    public void What_the_costs_follow_is_not_summed_though_it_looks_like_a_region()
    {
        var model = new PlanningModel();
        foreach (var (name, cost) in new[] { ("R1,north", 10), ("R1,south", 11), ("R2,north", 50), ("R2,south", 52) })
            model.Plant($"cap[{name}]").Cost($"cap[{name}]", cost);
        Assert.That(PastedAxes.Of(model.Build()), Has.Count.EqualTo(4));
    }

    private static IEnumerable<string> VariablesOf(PlanningModel model) =>
        PastedAxes.Of(model.Build()).SelectMany(axis => axis.Variables);
}
