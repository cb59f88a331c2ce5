using NearOpt.Formats;

namespace NearOpt.Core.Tests;

/// <summary>The design of models that real tools wrote.</summary>
internal sealed class RealDesignTests
{
    [TestCase("investment/pypsa_eur_it5_120h.lp.gz", @"_nom\(", 66, 11)]
    [TestCase("investment/pypsa_eur_it5_120h.anon.lp.gz", @"^x([1-6]?\d|70)$", 66, 66)]
    [TestCase("investment/urbs_168h.lp.gz", @"^cap_\w+_new\(", 40, 14)]
    [TestCase("investment/calliope_national_2160h.lp.gz", @"_(cap|area)\(", 25, 10)]
    [TestCase("investment/oemof_storage_invest_8760h.lp.gz", @"_invest\((wind_|pv_|storage_0)", 3, 3)]
    [TestCase("energy/oemof_costs.lp", @"_invest\(", 2, 2)]
    [TestCase("energy/oemof_multi_period.lp", @"_invest\(", 48, 6)]
    [TestCase("energy/osemosys_utopia.lp.gz", @"^New(Storage)?Capacity\(", 462, 22)]
    [TestCase("energy/osemosys_fast_utopia.mps.gz", @"^New(Storage)?Capacity\[", 462, 22)]
    [TestCase("energy/temoa_reserve_margins.lp", @"^v_new_capacity\(", 14, 6)]
    [TestCase("energy/tulipa_tiny.mps", @"^assets_investment\[", 4, 4)]
    [TestCase("energy/tulipa_uc_ramping.mps", @"^assets_investment\[", 4, 4)]
    [TestCase("energy/tulipa_eu_investment_24h.mps", @"^c(36[89]\d|37\d\d|380[0-5])$", 125, 125)]
    [TestCase("energy/tulipa_storage.mps", @"^assets_decommission\[", 7, 7)]
    public void The_axes_hold_capacities_and_nothing_else(string file, string capacity, int variables, int axes)
    {
        var found = PastedAxes.Of(Read(file));
        string[] names = [.. found.SelectMany(axis => axis.Variables)];
        Assert.That(names, Is.Unique.And.All.Match(capacity));
        Assert.That((names.Length, found.Count), Is.EqualTo((variables, axes)));
    }

    [Test]
    public void Italy_has_the_axes_that_its_planner_would_name() =>
        Assert.That(
            PastedAxes.Summary(Read("investment/pypsa_eur_it5_120h.lp.gz")),
            Is.EqualTo(
                "CCGT:4, all solar:10, offwind:13, onwind:5, lines:5, "
                    + "HVDC:4, H2Electrolysis:5, H2FuelCell:5, batterycharger:5, H2 Store:5, battery Store:5"
            )
        );

    [Test]
    public void Italy_without_names_is_split_at_its_71_capacities()
    {
        var model = Read("investment/pypsa_eur_it5_120h.anon.lp.gz");
        Assert.That(
            DefaultNaming.Design(model).Variables.Select(j => model.VariableNames[j]),
            Is.EquivalentTo(Enumerable.Range(0, 71).Select(k => $"x{k}"))
        );
    }

    [TestCase("energy/linopy_odys_problem.lp")]
    [TestCase("netlib/25fv47.mps")]
    [TestCase("netlib/israel.mps")]
    [TestCase("netlib/perold.mps")]
    [TestCase("miplib/bell5.mps")]
    public void Other_models_have_no_design(string file) =>
        Assert.That(DefaultNaming.Design(Read(file)).Variables, Is.Empty);

    private static LinearModel Read(string file) => ModelFile.Read(Repository.Shared($"models/{file}")).Model;
}
