using System.Composition;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Contracts.Tests.DropIn;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class DiscoveryTests
{
    private const string Body = "public double Combine(ReadOnlySpan<double> distances) => 1;";
    private const string Marked = """[Fitness("bad", "")] public""";

    private readonly string folder = TestHome.NewFolder();

    [Test]
    public void Two_plugins_use_different_versions_of_one_library()
    {
        foreach (var version in new[] { 1, 2 })
        {
            var ownFolder = Path.Combine(folder, $"v{version}");
            var source = $$"""
                [NearOpt.Fitness("v{{version}}", "")]
                public class Rule : NearOpt.IFitnessRule
                {
                    public double Combine(ReadOnlySpan<double> distances) => Helper.Version;
                }
                """;
            Compiler.Build(Path.Combine(ownFolder, "Rule.dll"), [source], Dlls.Helper(ownFolder, version));
        }

        Assert.That((Combine("v1"), Combine("v2")), Is.EqualTo((1.0, 2.0)));
    }

    [Test]
    public void A_private_copy_of_the_contracts_does_not_hide_the_exports()
    {
        Build($$"""[Fitness("copy", "")] public class Rule : IFitnessRule { {{Body}} }""");
        string[] sharedDlls = [typeof(IFitnessRule).Assembly.Location, typeof(ExportAttribute).Assembly.Location];
        foreach (var shared in sharedDlls)
            File.Copy(shared, Path.Combine(folder, Path.GetFileName(shared)));

        Assert.That(Combine("copy"), Is.EqualTo(1));
    }

    [Test]
    public void A_file_that_is_reached_twice_is_no_clash()
    {
        var dll = Build($$"""[Fitness("twice", "")] public class Rule : IFitnessRule { {{Body}} }""");
        var catalog = new PluginCatalog([folder, dll]);

        Assert.That((catalog.Plugins.Count, catalog.Broken.Count), Is.EqualTo((1, 0)));
    }

    [TestCase("""[Metric("bad", "")] public""", "", "implements IDistanceMetric")]
    [TestCase("""[Fitness("bad", "")] public abstract""", "", "must be a concrete class")]
    [TestCase("""[Fitness(" ", "")] public""", "", "without a name")]
    [TestCase("""[Fitness("good", "")] public""", "", "already taken")]
    [TestCase(Marked, "public Bad() { } public Bad(PluginContext context) { }", "exactly one public constructor")]
    [TestCase(Marked, "private Bad() { }", "exactly one public constructor")]
    [TestCase(Marked, "public Bad(int count) { }", "one options class")]
    [TestCase(Marked, "public Bad(double[] weights) { }", "one options class")]
    [TestCase(Marked, "public Bad(IDistanceMetric metric) { }", "one options class")]
    [TestCase(Marked, "public class A; public class B; public Bad(A a, B b) { }", "one options class")]
    public void A_bad_class_spoils_no_other_in_its_file(string heading, string members, string cause)
    {
        Build(
            $$"""
            [Fitness("good", "")] public class Good : IFitnessRule { {{Body}} }
            {{heading}} class Bad : IFitnessRule { {{members}} {{Body}} }
            """
        );

        Assert.That(new PluginCatalog([folder]).Broken.Single().Reason, Does.Contain(cause));
        Assert.That(Combine("good"), Is.EqualTo(1));
    }

    [Test]
    public void A_plugin_is_described_without_being_made_and_imports_its_options_and_context()
    {
        Build(
            """
            public class Options { public double Extra { get; init; } = 0.5; }
            [Fitness("four", "Counts letters.")] public class Rule : IFitnessRule
            {
                static int made;
                readonly double figure;
                public Rule(Options options, PluginContext context) =>
                    figure = 100 * ++made + context.Name.Length + options.Extra;
                public double Combine(ReadOnlySpan<double> distances) => figure;
            }
            """
        );

        var plugin = new PluginCatalog([folder]).Plugins.Single();

        Assert.That((plugin.Export.Description, plugin.OptionsType?.Name), Is.EqualTo(("Counts letters.", "Options")));
        Assert.That(Combine("four"), Is.EqualTo(104.5));
    }

    [TestCase("native.dll", 0)]
    [TestCase("own.dll", 1)]
    public void In_a_plugins_folder_only_the_dll_of_its_name_must_be_managed(string unmanaged, int brokenCount)
    {
        Dlls.Strategy(Path.Combine(folder, "own", "Sound.dll"), "sound");
        File.WriteAllText(Path.Combine(folder, "own", unmanaged), "Not managed code.");

        var catalog = new PluginCatalog([folder]);

        Assert.That((catalog.Plugins.Count, catalog.Broken.Count), Is.EqualTo((1, brokenCount)));
    }

    [Test]
    public void A_class_that_cannot_be_loaded_is_reported_with_what_it_lacks()
    {
        var absent = Compiler.Build(Path.Combine(TestHome.NewFolder(), "Absent.dll"), ["public class Base;"]);
        var source = $$"""using NearOpt; [Fitness("heir", "")] public class Heir : Base, IFitnessRule { {{Body}} }""";
        Compiler.Build(Path.Combine(folder, "Heir.dll"), [source], absent);

        Assert.That(new PluginCatalog([folder]).Broken.Single().Reason, Does.Contain("dependency Absent is missing"));
    }

    [Test]
    public void A_forgotten_attribute_is_pointed_out()
    {
        Build($"public class Rule : IFitnessRule {{ {Body} }}");

        Assert.That(
            new PluginCatalog([folder]).Broken.Single().Reason,
            Does.Contain("Rule implements a contract but has no export attribute")
        );
    }

    [Test]
    public void A_missing_native_library_shows_its_own_message()
    {
        Build(
            $$"""
            [Fitness("native", "")] public class Rule : IFitnessRule
            {
                static readonly int Handle = Open();
                [System.Runtime.InteropServices.DllImport("no_such_library")] static extern int Open();
                public Rule() => GC.KeepAlive(Handle);
                {{Body}}
            }
            """
        );

        Assert.That(
            () => Combine("native"),
            Throws.TypeOf<PluginException>().With.Message.Contains("Rule.dll").And.Message.Contains("no_such_library")
        );
    }

    [Test]
    public void An_unknown_name_gets_the_nearest() =>
        Assert.That(
            () => PluginCatalog.Discover([]).Find(PluginKind.Method, "sporse"),
            Throws.TypeOf<InputException>().With.Message.Contains("Did you mean 'spores'?")
        );

    [Test]
    public void A_missing_folder_is_bad_input() =>
        Assert.That(
            () => new PluginCatalog([Path.Combine(folder, "absent")]),
            Throws.TypeOf<InputException>().With.Message.Contains("absent does not exist")
        );

    private string Build(string source) =>
        Compiler.Build(Path.Combine(folder, "Rule.dll"), ["using NearOpt; " + source]);

    private double Combine(string name)
    {
        using var scope = new PluginScope(new([folder]), [], NullLogger.Instance);
        return ((IFitnessRule)scope.Create(PluginKind.Fitness, name).Instance).Combine([0]);
    }
}
