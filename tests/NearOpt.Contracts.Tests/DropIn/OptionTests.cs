using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;

namespace NearOpt.Contracts.Tests.DropIn;

internal sealed class OptionTests
{
    internal enum Shape
    {
        Round,
        VeryFlat,
    }

    [TestCase("stepSize", "0.25")]
    [TestCase("count", "7")]
    [TestCase("isOn", "false")]
    [TestCase("label", "\"a:b\"")]
    [TestCase("shape", "\"veryFlat\"")]
    [TestCase("sizes", "[5,6,7,8,9,10,11,12,13,14,15,16]")]
    [TestCase("sizes", "[]")]
    [TestCase("frozen", "[0.5,2]")]
    [TestCase("names", "[\"b\",\"a\"]")]
    [TestCase("weights", """[{"axis":"Cap[a:b]","weight":3}]""")]
    [TestCase("table", """{"a":1,"b":2}""")]
    public void A_given_value_replaces_the_default(string key, string json) =>
        Assert.That(Bind($$"""{ "{{key}}": {{json}} }""")[key]!.ToJsonString(), Is.EqualTo(json));

    [Test]
    public void Keys_ignore_case_and_the_rest_keep_their_defaults()
    {
        var resolved = Bind("""{ "STEPSIZE": 0.5, "label": null }""");

        Assert.That(
            ((double)resolved["stepSize"]!, (string)resolved["label"]!, resolved["sizes"]!.ToJsonString()),
            Is.EqualTo((0.5, "plain", "[1,2]"))
        );
    }

    [TestCase("""{ "stepsze": 1 }""", "method has no option 'stepsze'. Did you mean 'stepSize'?")]
    [TestCase("""{ "stepSize": "0,5" }""", "method:stepSize is '0,5', but must be: number")]
    [TestCase("""{ "stepSize": "NaN" }""", "must be: number")]
    [TestCase("""{ "stepSize": 2 }""", "StepSize must be between 0 and 1")]
    [TestCase("""{ "count": 1.5 }""", "must be: whole number")]
    [TestCase("""{ "count": 99999999999 }""", "must be: whole number")]
    [TestCase("""{ "shape": 7 }""", "must be: round or veryFlat")]
    [TestCase("""{ "sizes": 3 }""", "must be: list of whole number")]
    [TestCase("""{ "sizes": [1, "x"] }""", "method:sizes:1 is 'x'")]
    [TestCase("""{ "weights": [null] }""", "method:weights:0 is missing")]
    [TestCase("""{ "weights": [{ "axes": "a" }] }""", "Did you mean 'axis'?")]
    [TestCase("""{ "weights": [{ "weight": 2 }] }""", "method:weights:0: The Axis field is required")]
    [TestCase("""{ "weights": [{}] }""", "method:weights:0: The Axis field is required")]
    [TestCase("""{ "table": { "a": [1] } }""", "method:table:a is a list")]
    public void A_wrong_value_is_refused_with_its_place(string json, string message) =>
        Assert.That(() => Bind(json), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void All_problems_come_at_once() =>
        Assert.That(
            () => Bind("""{ "count": "x", "colour": 1 }"""),
            Throws.TypeOf<InputException>().With.Message.Contains("count").And.Message.Contains("colour")
        );

    [Test]
    public void A_plugin_without_options_takes_none() =>
        Assert.That(
            () => OptionsBinder.Bind(null, new() { ["depth"] = 1 }, "method", (_, _) => default),
            Throws.TypeOf<InputException>().With.Message.Contains("It takes none")
        );

    private static JsonObject Bind(string json) =>
        OptionsBinder.Bind(typeof(Options), JsonNode.Parse(json)!.AsObject(), "method", (_, _) => default).Resolved;

    private sealed class Options
    {
        [System.ComponentModel.DataAnnotations.Range(0, 1.0)]
        public double StepSize { get; init; } = 1;

        public int? Count { get; init; }

        public bool IsOn { get; init; } = true;

        [Required]
        public string Label { get; init; } = "plain";

        public Shape Shape { get; init; }

        public IReadOnlyList<int> Sizes { get; init; } = [1, 2];

        public ImmutableArray<double> Frozen { get; init; } = [1];

        public List<string> Names { get; init; } = ["z"];

        public AxisWeight[] Weights { get; init; } = [];

        public Dictionary<string, int> Table { get; init; } = [];
    }
}
