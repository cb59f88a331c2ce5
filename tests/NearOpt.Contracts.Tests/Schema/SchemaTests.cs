using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Schema;

internal sealed class SchemaTests
{
    private const int LongestLine = 220;

    private static readonly string Folder = Path.Combine(Repository.Root, "config");
    private static readonly string SchemaFile = Path.Combine(Folder, "nearopt.schema.json");
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private static readonly Lazy<JsonSchema> Schema = new(() =>
        JsonSchema.FromText(ConfigSchema.Generate().ToJsonString())
    );

    private static IEnumerable<string> Examples() =>
        Directory.GetFiles(Folder, "*.json").Where(file => file != SchemaFile).Select(file => Path.GetFileName(file));

    [Test]
    public void The_schema_file_is_up_to_date()
    {
        var generated = Format(ConfigSchema.Generate(), "") + "\n";
        if (Environment.GetEnvironmentVariable("NEAROPT_REWRITE_SCHEMA") == "1")
            File.WriteAllText(SchemaFile, generated);
        Assert.That(
            File.ReadAllText(SchemaFile),
            Is.EqualTo(generated),
            "Run this test with NEAROPT_REWRITE_SCHEMA=1, and commit the file."
        );
    }

    [TestCaseSource(nameof(Examples))]
    public void Every_example_fits(string name) =>
        Assert.That(Fits(ConfigFile.Open(Path.Combine(Folder, name)).ToJson()));

    [TestCase(
        true,
        """
            "gap": "10%", "sense": "max", "relax": true, "seed": -3, "scale": "range", "resolve": "cuts",
            "tolerance": 0.1, "workers": 2
            """
    )]
    [TestCase(
        true,
        """
            "explore": ["x0", { "name": "s", "sum": ["x*"] }, { "groupBy": "^(b)" }, { "name": "t",
            "terms": [{ "variables": "x1", "coefficient": -2 }] }]
            """
    )]
    [TestCase(true, """ "explore": { "type": "continuous" }, "fixed": "x0", "limits": [{ "axis": "x1", "max": 9 }] """)]
    [TestCase(
        true,
        """ "method": { "updateMetric": { "name": "cityblock", "weights": [{ "axis": "x0", "weight": 2 }] } } """
    )]
    [TestCase(
        true,
        """
            "method": { "name": "hsj", "cumulative": true }, "solver": { "timeLimit": 5,
            "options": { "mip_rel_gap": 0.001 } }
            """
    )]
    [TestCase(true, """ "sweep": { "gap": [0.05, "10%"], "method": ["hsj"], "method:cumulative": [true, false] } """)]
    [TestCase(false, """ "gaps": 0.1 """)]
    [TestCase(false, """ "gap": -1 """)]
    [TestCase(false, """ "alternatives": 1.5 """)]
    [TestCase(false, """ "patience": 0 """)]
    [TestCase(false, """ "workers": 0 """)]
    [TestCase(false, """ "tolerance": 1 """)]
    [TestCase(false, """ "resolve": "warm" """)]
    [TestCase(false, """ "explore": [] """)]
    [TestCase(false, """ "explore": [{ "sum": ["x*"] }] """)]
    [TestCase(false, """ "limits": [{ "axis": "x0" }] """)]
    [TestCase(false, """ "method": { "name": "hsj", "cumulative": 3 } """)]
    [TestCase(false, """ "method": { "name": "spores", "cumulative": true } """)]
    [TestCase(false, """ "method": { "cumulative": true } """)]
    [TestCase(false, """ "metric": { "name": "cityblock", "weights": [{ "weight": 2 }] } """)]
    [TestCase(false, """ "solver": { "name": "scip", "mipGap": 2 } """)]
    [TestCase(false, """ "solver": { "timeLimit": 0 } """)]
    [TestCase(false, """ "sweep": { "out": ["a", "b"] } """)]
    [TestCase(false, """ "sweep": { "gap": [-1] } """)]
    public void The_schema_and_the_host_agree(bool isValid, string keys)
    {
        var config = JsonNode.Parse($$"""{ "model": "any.lp", {{keys}} }""")!.AsObject();

        Assert.That((Fits(config), IsAccepted(config)), Is.EqualTo((isValid, isValid)));
    }

    [Test]
    public void Another_authors_plugin_passes() =>
        Assert.That(
            Fits(
                JsonNode.Parse(
                    """{ "model": "any.lp", "method": { "name": "probe", "noise": 2 }, "metric": "mine" }"""
                )!
            )
        );

    // Small parts stay on one line, so that a change to one option is a change to one line.
    private static string Format(JsonNode node, string indent)
    {
        var line = node.ToJsonString(Readable);
        if (line.Length <= LongestLine || node is JsonValue)
            return line;
        var inner = indent + "  ";
        if (node is JsonArray items)
            return Block('[', items.Select(item => Format(item!, inner)), ']');
        return Block('{', node.AsObject().Select(entry => $"\"{entry.Key}\": {Format(entry.Value!, inner)}"), '}');

        string Block(char open, IEnumerable<string> parts, char close) =>
            $"{open}\n{string.Join(",\n", parts.Select(part => inner + part))}\n{indent}{close}";
    }

    private static bool Fits(JsonNode config) =>
        Schema.Value.Evaluate(JsonSerializer.SerializeToElement(config)).IsValid;

    private static bool IsAccepted(JsonObject config)
    {
        try
        {
            foreach (var run in Study.Plan(new(config, Folder, null)).Runs)
                new Experiment(
                    SmallRun.Supply(),
                    run.Config.Options,
                    SmallRun.BuiltIn,
                    new(NullLogger.Instance)
                ).Dispose();
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
