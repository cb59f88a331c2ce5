using System.Text.Json.Nodes;

namespace NearOpt.Core.Tests;

/// <summary>As if <c>patience</c> were a new key, and earlier releases had given up after 7 searches.</summary>
internal sealed class FormerValueTests
{
    private static readonly FormerValues Keys = new([
        ConfigKeys.Find("patience")!.Formerly(7),
        ConfigKeys.Find("fixed")!,
    ]);

    [Test]
    public void A_folder_that_lacks_a_key_had_its_former_value_or_else_its_default() =>
        Assert.That(Keys.Complete([]).ToJsonString(), Is.EqualTo("""{"patience":7,"fixed":[]}"""));

    [TestCase("{}", false, "{}", 7)]
    [TestCase("{}", false, """{ "patience": 25 }""", 25)]
    [TestCase("""{ "patience": 7 }""", true, "{}", 7)]
    [TestCase("""{ "patience": 7 }""", false, "{}", 25)]
    public void Only_an_older_folder_keeps_the_former_value(string stored, bool hasKept, string given, int patience)
    {
        var manifest = new RunManifest
        {
            Sense = "min",
            Model = new("m.lp", ""),
            Axes = [],
            Config = JsonNode.Parse(stored)!.AsObject(),
            FormerDefaults = hasKept ? ["patience"] : null,
        };
        var document = new ConfigDocument(JsonNode.Parse(given)!.AsObject(), Repository.Root, file: null);
        var config = ConfigReader.Read(document.With(new("model", "m.lp")));

        var continued = FormerValues.Apply(Keys.KeptBy(manifest, config), config);

        Assert.That(continued.Options.Patience, Is.EqualTo(patience));
    }
}
