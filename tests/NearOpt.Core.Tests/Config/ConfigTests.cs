using System.Globalization;

namespace NearOpt.Core.Tests;

internal sealed class ConfigTests
{
    [TestCase(
        """{ "model": "m.lp", "alternatves": 3, "gap": "wide" }""",
        "Did you mean 'alternatives'",
        "gap is 'wide'"
    )]
    [TestCase("{ \"model\": \"m.lp\",\n \"gap\": 0,1 }", "line 2", "decimal comma")]
    [TestCase("""{ "model": "m.lp", "gap": "0,1" }""", "gap is '0,1'", "decimal comma")]
    [TestCase("{\n\n \"model\": \"C:\\models\\m.lp\" }", "line 3", "forward slashes")]
    [TestCase("""{ "model": "C:\new\tiny.lp" }""", "line 1", "forward slashes")]
    [TestCase("{ \"model\": \"m.lp\", \"gap\": 0.1,\n \"Gap\": 0.2 }", "line 2", "given twice")]
    [TestCase("""{ "model": "m.lp", "gap": 0.1, "absoluteGap": 5 }""", "both given", "Keep one")]
    [TestCase("""{ "gap": -1 }""", "'model' is missing", "gap is -1")]
    [TestCase("""{ "model": "m.lp", "resolve": "cut", "alternatives": 2.5 }""", "Did you mean 'cuts'", "whole number")]
    [TestCase(
        """{ "model": "m.lp", "explore": [{ "sum": "a*" }], "limits": [{ "axis": "a", "min": 2, "max": 1 }] }""",
        "explore:0 must be",
        "at most its max"
    )]
    [TestCase("""{ "model": "m.lp", "solver": { "time_limit": 5 } }""", "solver:time_limit", "'timeLimit'")]
    [TestCase("""{ "model": "m.lp", "sweep": { "gaps": [1] } }""", "sweep", "Did you mean 'gap'")]
    [TestCase("""{ "model": "m.lp", "sweep": { "gap": [] } }""", "sweep:gap", "one or more")]
    [TestCase("""{ "model": "m.lp" """, "line 1", "not valid JSON")]
    [TestCase("[]", "one JSON object", "model")]
    public void A_slip_is_named_with_its_place_and_its_remedy(string json, string first, string second) =>
        Assert.That(
            () => Plan(json),
            Throws
                .TypeOf<InputException>()
                .With.Message.Contains("study.json")
                .And.Message.Contains(first)
                .And.Message.Contains(second)
        );

    [Test]
    public void A_sweep_beyond_the_limit_is_refused_before_it_is_expanded()
    {
        var values = $"[{string.Join(',', Enumerable.Range(1, 1000))}]";
        Assert.That(
            () =>
                Plan(
                    $$"""
                    { "model": "m.lp", "sweep": { "seed": {{values}}, "patience": {{values}},
                    "alternatives": {{values}} } }
                    """
                ),
            Throws.TypeOf<InputException>().With.Message.Contains("the limit is 10000")
        );
    }

    [TestCase("de-DE")]
    [TestCase("tr-TR")]
    public void Comments_commas_case_and_the_locale_change_nothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            var config = Plan(
                """
                { /* a */ "MODEL": "data\\m.lp", "Gap": "2.5 %", "LIMITS": { "AXIS": "a", "MIN": 1.5 },
                "sense": "MAXIMIZE", "resolve": "PRIMAL", }
                """
            )
                .Runs[0]
                .Config;
            Assert.That(
                (config.Options.Gap, config.Options.Limits[0].Min, config.Sense, config.Options.Resolve),
                Is.EqualTo((0.025, 1.5, ObjectiveSense.Maximize, ResolveMode.Primal))
            );
            Assert.That(config.Model, Does.EndWith(Path.Combine("data", "m.lp")));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Test]
    public void Flags_override_keys_reach_into_plugins_and_leave_the_sweep()
    {
        var study = Plan(
            """
            { "model": "m.lp", "absoluteGap": 5, "method": "hsj", "limits": [{ "axis": "a", "max": 1 }],
            "sweep": { "seed": [1, 2], "scale": ["none", "range"] } }
            """,
            "gap=0.2",
            "method:cumulative=true",
            "solver:timeLimit=60",
            "limits:0:max=7",
            "seed=9",
            "fixed=[x]*"
        );
        var options = study.Runs[1].Config.Options;
        Assert.That(study.Runs.Select(run => run.Name), Is.EqualTo(new[] { "scale-none", "scale-range" }));
        Assert.That(
            (options.Gap, options.AbsoluteGap, options.Seed, options.Limits[0].Max, options.Fixed[0]),
            Is.EqualTo((0.2, (double?)null, 9, 7, "[x]*"))
        );
        Assert.That(
            (options.Method.Name, options.Method.ToOptions().ToJsonString(), options.Solver.Name, options.TimeLimit),
            Is.EqualTo(("hsj", "{\"cumulative\":true}", "highs", TimeSpan.FromMinutes(1)))
        );
    }

    [Test]
    public void Swept_values_of_any_kind_get_safe_and_distinct_folders()
    {
        var names = Plan("""{ "model": "m.lp", "sweep": { "explore": ["../a*", "../a?", ["a", "b"], "A", "a"] } }""")
            .Runs.Select(run => run.Name.ToUpperInvariant())
            .ToList();
        Assert.That(names, Is.Unique.And.All.Match("^EXPLORE-[A-Z0-9._-]+$"));
    }

    private static Study Plan(string json, params string[] assignments)
    {
        using var folder = new TempFolder();
        var input = new ConfigInput(folder.Write("study.json", json)) { Assignments = assignments };
        return Study.Plan(input.Open());
    }
}
