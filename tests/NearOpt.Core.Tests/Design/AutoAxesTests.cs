namespace NearOpt.Core.Tests;

/// <summary>Capacities by technology, from names as many tools and hands write them.</summary>
internal sealed class AutoAxesTests
{
    [TestCase("cap[wind,north] cap[wind,south] cap[gas,north]", "wind:2, gas:1")]
    [TestCase("cap[Paris,wind] cap[Lyon,wind] cap[Paris,gas] cap[Lyon,gas]", "wind:2, gas:2")]
    [TestCase("cap(Paris_wind_park) cap(Lyon_wind_park) cap(Paris_gas) cap(Lyon_gas)", "wind park:2, gas:2")]
    [TestCase("cap_wind_Paris cap_wind_Lyon cap_gas_Paris cap_gas_Lyon", "wind:2, gas:2")]
    [TestCase("Build_('wind',_'n1') Build_('wind',_'n2') Build_('gas',_'n1')", "wind:2, gas:1")]
    [TestCase("wind_cap[Paris] wind_cap[Lyon] gas_cap[Paris]", "wind:2, gas:1")]
    [TestCase("wind_capacity_1 wind_capacity_2 gas_capacity_1", "wind:2, gas:1")]
    [TestCase("cap_wind_onshore cap_wind_offshore cap_gas", "wind onshore:1, wind offshore:1, gas:1")]
    [TestCase(
        "cap_battery_power cap_battery_energy cap_h2_power cap_h2_energy",
        "battery power:1, battery energy:1, h2 power:1, h2 energy:1"
    )]
    [TestCase("cap_wind_n0 cap_wind_n1 cap_line_n0n1 cap_line_n1n2", "wind:2, lines:2")]
    [TestCase("VAR_NCAP(R1,2020,ECOA) VAR_NCAP(R1,2030,ECOA) VAR_NCAP(R2,2020,EWIN)", "ECOA:2, EWIN:1")]
    [TestCase(
        "BuildGen(N_Wind_1_2020) BuildGen(S_Wind_2_2030) BuildGen(S_Battery_2020) "
            + "BuildStorageEnergy(S_Battery_2020) BuildTx(N_S_2020) BuildTx(N_C_2020)",
        "Wind:2, Battery:1, Battery Storage Energy:1, lines:2"
    )]
    [TestCase("vCAP[1] vCAP[2] vNEW_TRANS_CAP[1] vNEW_TRANS_CAP[2]", "lines:2, vCAP[1]:1, vCAP[2]:1")]
    [TestCase("cap[1,2020] cap[1,2030] cap[2,2020] cap[2,2030]", "cap 1:2, cap 2:2")]
    [TestCase("cap[A,north] cap[A,south] cap[B,north] cap[B,south]", "cap A:2, cap B:2")]
    [TestCase("x_1 x_2 c3001 c3002", "x_1:1, x_2:1, c3001:1, c3002:1")]
    [TestCase("cap_wind_n0 cap_wind_n1", "cap_wind_n0:1, cap_wind_n1:1")]
    [TestCase(
        "cap_srcSnk(Hill_PV_0) cap_srcSnk(Hill_PV_1) cap_srcSnk(Dale_PV_0) cap_srcSnk(Dale_Wind_0)",
        "PV:3, Wind:1"
    )]
    [TestCase("cap[Paris,wind] cap[Lyon,wind] cap[Nice,solar]", "wind:2, solar:1")]
    [TestCase("cap[wind,DEU,2030] cap[wind,FRA,2030] cap[ccgt,DEU,2030] cap[ccgt,ESP,2040]", "wind:2, ccgt:2")]
    [TestCase("cap[DE,wind,onshore] cap[FR,wind,onshore] cap[DE,wind,offshore]", "wind onshore:2, wind offshore:1")]
    [TestCase("cap[n1,wind] cap[n2,wind] cap_sto[n1,battery] ntc[DE,FR] ntc[FR,ES]", "wind:2, battery sto:1, lines:2")]
    [TestCase("cap_battery_kw cap_battery_kwh cap_pv", "battery kw:1, battery kwh:1, pv:1")]
    [TestCase("cap(H2store) cap(CO2store)", "H2store:1, CO2store:1")]
    [TestCase("node(n1)_tech(PV)_size node(n2)_tech(PV)_size node(n1)_tech(Boiler)_size", "PV:2, Boiler:1")]
    [TestCase(
        "Generator-p_nom[IT0∙0∙solar] Generator-p_nom[FR1∙0∙solar-2030] Generator-p_nom[IT0∙0∙solar-hsat] "
            + "Store-e_nom[IT0∙0∙H2∙Store] Store-e_nom[FR1∙0∙H2∙Store] Line-s_nom[0] Line-s_nom[1]",
        "all solar:3, H2 Store:2, lines:2"
    )]
    public void Capacities_are_summed_by_technology(string names, string axes) =>
        Assert.That(PastedAxes.Summary(WithNames(names)), Is.EqualTo(axes));

    [Test]
    public void Costs_tell_places_from_technologies_when_no_word_is_known()
    {
        var model = new PlanningModel();
        foreach (var (name, cost) in new[] { ("foo,ash", 10), ("foo,elm", 11), ("bar,ash", 50), ("bar,elm", 52) })
            model.Plant($"cap[{name}]").Cost($"cap[{name}]", cost);
        Assert.That(PastedAxes.Summary(model.Build()), Is.EqualTo("foo:2, bar:2"));
    }

    [Test]
    public void Wildcards_in_names_select_nothing_else()
    {
        var axes = PastedAxes.Of(WithNames("cap[a*b] cap[a?b] cap[a1b] cap[wind*,n1] cap[wind*,n2]"));
        string[] expected = ["cap[a*b]", "cap[a?b]", "cap[a1b]", "cap[wind*,n1] cap[wind*,n2]"];
        Assert.That(axes.Select(axis => string.Join(' ', axis.Variables)), Is.EquivalentTo(expected));
    }

    [Test]
    public void Patterns_match_the_wanted_names_and_no_others()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var texts = Enumerable.Range(0, 30).Select(_ => random.GetString("ab1_*?", random.Next(1, 6)));
            ImmutableArray<string> names = [.. texts.Distinct()];
            var finder = new NamePatterns(names);
            var all = Enumerable.Range(0, names.Length);
            int[] wanted = [.. all.Where(j => random.Next(2) == 0 && finder.HasOwnPattern(j))];
            if (wanted.Length == 0)
                continue;
            var patterns = finder.Cover(wanted);
            Assert.That(
                all.Where(j => patterns.Exists(pattern => Names.Matches(pattern, names[j]))),
                Is.EqualTo(wanted)
            );
        }
    }

    [TestCase(3, 0, "all its variables", 6)]
    [TestCase(40, 0, "its variables with a cost", 80)]
    [TestCase(40, 7, "its integer variables", 7)]
    [TestCase(200, 0, "its variables with a cost, summed by family", 2)]
    public void A_model_with_no_design_gets_a_plain_choice(int size, int integers, string description, int axes)
    {
        var builder = new ModelBuilder();
        LinearExpression total = 0;
        for (var k = 0; k < size; k++)
            total += builder.AddVariable($"buy_{k}", isInteger: k < integers) + builder.AddVariable($"make_{k}");
        var model = builder.Add(total >= 1).Minimize(total).Build();

        var choice = DefaultNaming.Axes(model);
        Assert.That(choice.AreCapacities, Is.False);
        Assert.That(choice.Explanation, Does.StartWith("Found no capacities").And.Contain($"are {description}."));
        Assert.That(PastedAxes.Of(model), Has.Count.EqualTo(axes));
    }

    /// <summary>Names are put in afterwards, since an LP file cannot hold them all.</summary>
    private static LinearModel WithNames(string names)
    {
        var capacities = names.Split(' ');
        var model = new PlanningModel().Plants([.. capacities.Select((_, k) => $"c{k}")]).Build();
        return model with { VariableNames = [.. capacities, .. model.VariableNames.Skip(capacities.Length)] };
    }
}
