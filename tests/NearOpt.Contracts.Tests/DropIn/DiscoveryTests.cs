using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Contracts.Tests.DropIn;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class DiscoveryTests
{
    private const string Body = "public double Combine(ReadOnlySpan<double> distances) => 1;";

    private readonly string folder = TestHome.NewFolder();

    [Test]
    public void Two_plugins_use_different_versions_of_one_library()
    {
        foreach (var version in new[] { 1, 2 })
        {
            Compiler.Build(
                Path.Combine(folder, $"v{version}", "Rule.dll"),
                [
                    $$"""
                    [NearOpt.Fitness("v{{version}}", "")] public class Rule : NearOpt.IFitnessRule { public double Combine(ReadOnlySpan<double> distances) => Helper.Version; }
                    """,
                ],
                Dlls.Helper(Path.Combine(folder, $"v{version}"), version)
            );
        }

        Assert.That((Combine("v1"), Combine("v2")), Is.EqualTo((1.0, 2.0)));
    }

    [Test]
    public void A_private_copy_of_the_contracts_does_not_hide_the_exports()
    {
        Build($$"""[Fitness("copy", "")] public class Rule : IFitnessRule { {{Body}} }""");
        foreach (
            var shared in new[] { typeof(IFitnessRule), typeof(System.Composition.ExportAttribute) }.Select(type =>
                type.Assembly.Location
            )
        )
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

    [TestCase("""[Metric("bad", "")] public class Bad : IFitnessRule { BODY }""", "implements IDistanceMetric")]
    [TestCase("""[Fitness(" ", "")] public class Bad : IFitnessRule { BODY }""", "without a name")]
    [TestCase(
        """[Fitness("bad", "")] public class Bad : IFitnessRule { public Bad() { } public Bad(PluginContext context) { } BODY }""",
        "exactly one public constructor"
    )]
    [TestCase(
        """[Fitness("bad", "")] public class Bad : IFitnessRule { public Bad(int count) { } BODY }""",
        "one options class"
    )]
    [TestCase("""[Fitness("good", "")] public class Bad : IFitnessRule { BODY }""", "already taken")]
    public void A_bad_class_spoils_no_other_in_its_file(string bad, string cause)
    {
        Build(
            $$"""[Fitness("good", "")] public class Good : IFitnessRule { {{Body}} } {{bad.Replace("BODY", Body, StringComparison.Ordinal)}}"""
        );

        Assert.That(new PluginCatalog([folder]).Broken.Single().Reason, Does.Contain(cause));
        Assert.That(Combine("good"), Is.EqualTo(1));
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
