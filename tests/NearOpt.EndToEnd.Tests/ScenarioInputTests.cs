namespace NearOpt.EndToEnd.Tests;

internal sealed class ScenarioInputTests : ScenarioTool
{
    [TestCase("cap_diesel", "cap_oil", 2, "lacks 'cap_diesel'")]
    [TestCase("End", "General\n cap_diesel\nEnd", 2, "'cap_diesel' is continuous in the scenario 'sunny', but integer")]
    [TestCase("End", "Bounds\n cap_diesel = -1\nEnd", 2, "'cap_diesel' is at least 0 in the scenario 'sunny'")]
    [TestCase("+ 2 burn", "+ [ 2 burn ^ 2 ] / 2", 2, "quadratic costs")]
    [TestCase("End", " none: burn + cap_solar <= 1\nEnd", 3, "The scenario 'odd' has no optimum")]
    [TestCase("2 cap_solar + cap", "0 cap_solar + cap", 2, "'odd' has an optimum of zero")]
    public void A_file_that_does_not_fit_is_named(string before, string after, int code, string message)
    {
        var result = Study("run", """ "shared": "cap_*" """, ("sunny", Sunny), ("odd", Dull.Replace(before, after)));
        Assert.That(result.Expect(code).Error, Does.Contain(message).And.Not.Contain(SolvingTheModel));
    }

    [TestCase(""" "shared": "cop_*" """, "shared: 'cop_*' matches no variable")]
    [TestCase(""" "model": "0.lp" """, "model and scenarios are both given")]
    [TestCase(""" "explore": "burn" """, "'burn' holds variables that are not shared")]
    [TestCase(""" "fixed": "*burn" """, "'[sunny]burn' is not shared")]
    [TestCase(""" "track": "smoke" """, "0.lp: track: 'smoke' matches no variable")]
    public void A_key_that_does_not_fit_is_refused_before_any_solve(string keys, string message) =>
        Assert.That(Study("run", keys).Expect(2).Error, Does.Contain(message).And.Not.Contain("alone"));

    [TestCase("../up", "cannot name a folder")]
    [TestCase("aux", "cannot name a folder")]
    [TestCase("SUNNY", "two are named")]
    public void A_name_must_suit_a_folder(string name, string message) =>
        Assert.That(Study("run", "", ("sunny", Sunny), (name, Dull)).Expect(2).Error, Does.Contain(message));

    [Test]
    public void Bounds_that_differ_are_intersected_with_a_note()
    {
        var capped = Dull.Replace("End", "Bounds\n cap_solar <= 9\nEnd");
        var log = Study("ranges", """ "gap": 0.3 """, ("sunny", Sunny), ("dull", capped)).Expect(0).Error;

        Assert.That(log, Does.Contain("The bounds of 'cap_solar' differ"));
        Assert.That(Numbers("out/ranges.csv")[0], Is.EqualTo(new[] { 9, 8, 9 }).Within(1e-6));
    }

    [Test]
    public void Scenarios_without_a_common_design_have_no_gap_that_would_do()
    {
        var few = Sunny.Replace("End", " few: cap_solar + cap_diesel <= 10\nEnd");
        var many = Dull.Replace("End", " many: cap_solar + cap_diesel >= 11\nEnd");
        Assert.That(Study("run", "", ("few", few), ("many", many)).Expect(3).Error, Does.Contain("at any gap"));
    }

    [Test]
    public void An_optimum_of_zero_is_fine_with_an_absolute_gap()
    {
        var free = Dull.Replace("2 cap_solar + cap", "0 cap_solar + cap");
        Study("run", """ "absoluteGap": 12 """, ("sunny", Sunny), ("free", free)).Expect(0);
        NearOpt("verify", "out").Expect(0);
    }
}
