using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Library;

/// <summary>However a run ends, a plugin that was made for it is disposed, once.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class DisposalTests
{
    private static readonly ExploreOptions Options = new() { Method = "tidy", Alternatives = 2 };

    private readonly string folder = TestHome.NewFolder();

    private string Journal => Path.Combine(folder, "journal.txt");

    [TestCase("", TestName = "A_plugin_is_disposed_after_its_run")]
    [TestCase("[System.Composition.Shared]", TestName = "A_shared_part_is_still_made_and_disposed_for_each_run")]
    public async Task Each_run_has_its_own_instance(string attribute)
    {
        var explorer = ExplorerWithTidyPlugin(attribute);

        await explorer.ExploreAsync(SmallRun.Supply(), Options).CountAsync();
        await explorer.ExploreAsync(SmallRun.Supply(), Options).FirstAsync();

        Assert.That(File.ReadAllLines(Journal), Is.EqualTo(["made", "disposed", "made", "disposed"]));
    }

    [Test]
    public void A_plugin_is_disposed_when_a_later_one_has_bad_options()
    {
        var options = Options with { Metric = new("cityblock", new { colour = 1 }) };

        Assert.That(() => Run(options), Throws.TypeOf<InputException>().With.Message.Contains("no option 'colour'"));
        Assert.That(File.ReadAllLines(Journal), Is.EqualTo(["made", "disposed"]));
    }

    [Test]
    public void A_plugin_is_disposed_when_a_later_one_is_broken()
    {
        Compiler.Build(Path.Combine(folder, "Bad.dll"), ["""[NearOpt.Fitness("bad", "")] public class Bad;"""]);

        Assert.That(() => Run(Options with { Fitness = "bad" }), Throws.TypeOf<PluginException>());
        Assert.That(File.ReadAllLines(Journal), Is.EqualTo(["made", "disposed"]));
    }

    private int Run(ExploreOptions options) =>
        ExplorerWithTidyPlugin().ExploreAsync(SmallRun.Supply(), options).ToBlockingEnumerable().Count();

    private Explorer ExplorerWithTidyPlugin(string attribute = "")
    {
        var source = $$"""
            using NearOpt;
            [WeightStrategy("tidy", "Notes when it is made and disposed.")] {{attribute}}
            public sealed class Tidy : IWeightStrategy, IDisposable
            {
                public Tidy() => Note("made");
                public void Dispose() => Note("disposed");
                public void Weigh(WeightContext context, Span<double> weights) => weights[context.Index % 2] = 1;
                private static void Note(string line) => File.AppendAllLines(@"{{Journal}}", [line]);
            }
            """;
        Compiler.Build(Path.Combine(folder, "Tidy.dll"), [source]);
        return new(pluginFolders: [folder]);
    }
}
