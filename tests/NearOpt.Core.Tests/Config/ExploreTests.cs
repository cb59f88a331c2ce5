using System.Text.Json.Nodes;

namespace NearOpt.Core.Tests;

/// <summary>Every form of <c>explore</c>, on names as real tools write them.</summary>
internal sealed class ExploreTests
{
    private static readonly LinearModel Model = TestRun.Parse(
        $"""
        Minimize
         cap[wind,1] + cap[wind,2] + 3 cap[gas,1] + use(a.b) + n + {new string('a', 59)}b
        Subject To
         n >= 1
        General
         n
        End
        """
    );

    [TestCase("\"cap[wind,?]\"", "cap[wind,1] = 1 cap[wind,1]; cap[wind,2] = 1 cap[wind,2]")]
    [TestCase("\"use(a.b)\", \"u*\"", "use(a.b) = 1 use(a.b)")]
    [TestCase("""{ "name": "all", "sum": ["cap[w*", "*,1]"] }""", "all = 1 cap[wind,1] 1 cap[wind,2] 1 cap[gas,1]")]
    [TestCase("""{ "groupBy": "^cap\\[(\\w+)," }""", "wind = 1 cap[wind,1] 1 cap[wind,2]; gas = 1 cap[gas,1]")]
    [TestCase(
        """{ "name": "net", "terms": [{ "variables": "cap*", "coefficient": -2 }, { "variables": "*gas*" }] }""",
        "net = -2 cap[wind,1] -2 cap[wind,2] -1 cap[gas,1]"
    )]
    [TestCase("""{ "type": "integer" }""", "n = 1 n")]
    public void An_entry_selects_its_axes(string entries, string expected) =>
        Assert.That(string.Join("; ", Axes(entries).Select(Describe)), Is.EqualTo(expected));

    [Test]
    public void An_axis_costs_what_its_variables_do_per_unit() =>
        Assert.That(
            Axes("""{ "name": "less", "terms": [{ "variables": "*gas*", "coefficient": -2 }] }""")[0].Cost,
            Is.EqualTo(-1.5)
        );

    [TestCase("\"cap[gaz*\"", "Did you mean 'cap[gas,1]'")]
    [TestCase("\"use(a?b).\"", "matches no variable")]
    [TestCase("""{ "groupBy": "(" }""", "not a valid regular expression")]
    [TestCase("""{ "groupBy": "^(a|aa)+\\1$" }""", "takes too long")]
    [TestCase("""{ "name": "n", "sum": "cap*" }, "n" """, "two different axes are named 'n'")]
    [TestCase("""{ "name": "nil", "terms": [{ "variables": "n", "coefficient": 0 }] }""", "not zero")]
    public void A_wrong_entry_is_refused(string entries, string message) =>
        Assert.That(() => Axes(entries), Throws.TypeOf<InputException>().With.Message.Contains(message));

    private static string Describe(AxisEntry axis)
    {
        var terms = axis.Coefficients.Zip(axis.Variables, (factor, name) => $"{factor} {name}");
        return $"{axis.Name} = {string.Join(' ', terms)}";
    }

    private static ImmutableArray<AxisEntry> Axes(string entries)
    {
        var keys = JsonNode.Parse($$"""{ "model": "m.lp", "explore": [{{entries}}] }""")!.AsObject();
        var config = ConfigReader.Read(new(keys, Repository.Root, file: null));
        using var experiment = Regions.Experiment(Model, config.Options);
        return AxisEntry.Of(experiment.Axes, Model);
    }
}
