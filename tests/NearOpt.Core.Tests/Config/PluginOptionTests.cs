using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>Which changes to a plugin's options make another experiment.</summary>
internal sealed class PluginOptionTests
{
    [TestCase("""{ "a": 1, "b": 2 }""", "method:prices:b is not set there and 2 now")]
    [TestCase("{}", "method:prices:a is 1 there and not set now")]
    public void Another_entry_in_a_dictionary_is_another_experiment(string prices, string difference)
    {
        using var folder = new TempFolder();
        Run<FirstVersion>(folder, "method:prices:a=1");

        Assert.That(
            () => Run<FirstVersion>(folder, $"method:prices={prices}"),
            Throws.TypeOf<InputException>().With.Message.Contains(difference)
        );
    }

    [Test]
    public void An_option_of_a_later_version_is_another_experiment_unless_it_has_its_default()
    {
        using var folder = new TempFolder();
        Run<FirstVersion>(folder, "method:prices:a=1");

        Assert.That(
            () => Run<SecondVersion>(folder, "method:prices:a=1", "method:boost=3"),
            Throws.TypeOf<InputException>().With.Message.Contains("method:boost is 2 there and 3 now")
        );
        Run<SecondVersion>(folder, "method:prices:a=1");
        Assert.That((int?)RunManifest.Load(folder["out"]).Config["method"]!["boost"], Is.EqualTo(2));
    }

    private static void Run<TPlugin>(TempFolder folder, params string[] assignments)
    {
        var plugins = new FixedPlugins(TestRun.BuiltIn.With(PluginDescriptor.Of(typeof(TPlugin))));
        var input = new ConfigInput(Repository.Case("triangle.lp"))
        {
            Flags = new()
            {
                ["out"] = folder["out"],
                ["method"] = "priced",
                ["alternatives"] = 1,
            },
            Assignments = assignments,
        };
        new StudyRunner(new(NullLogger.Instance, plugins, [])).Run(input, overwrite: false, default);
    }

    private sealed class FixedPlugins(PluginCatalog catalog) : IPluginSource
    {
        public PluginCatalog CatalogWith(IReadOnlyList<string> paths) => catalog;
    }

    internal class FirstOptions
    {
        public Dictionary<string, double> Prices { get; init; } = [];
    }

    internal sealed class SecondOptions : FirstOptions
    {
        public int Boost { get; init; } = 2;
    }

    [WeightStrategy("priced", "Minimises the first axis.")]
    internal sealed class FirstVersion(FirstOptions options) : IWeightStrategy
    {
        public void Weigh(WeightContext context, Span<double> weights) => weights[0] = options.Prices["a"];
    }

    [WeightStrategy("priced", "Minimises the first axis.")]
    internal sealed class SecondVersion(SecondOptions options) : IWeightStrategy
    {
        public void Weigh(WeightContext context, Span<double> weights) =>
            weights[0] = options.Boost * options.Prices["a"];
    }
}
