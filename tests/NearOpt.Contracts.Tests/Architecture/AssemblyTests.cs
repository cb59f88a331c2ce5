using ArchUnitNET.NUnit;
using static NearOpt.Contracts.Tests.Architecture.Product;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>The direction of every dependency between assemblies.</summary>
internal sealed class AssemblyTests
{
    /// <summary>An assembly may use those named here, and whatever they may use.</summary>
    private static readonly Dictionary<string, string[]> BuildsOn = new()
    {
        ["NearOpt.Contracts"] = [],
        ["NearOpt.Formats"] = ["NearOpt.Contracts"],
        ["NearOpt.Geometry"] = ["NearOpt.Contracts"],
        ["NearOpt.Solving"] = ["NearOpt.Contracts"],
        ["NearOpt.Benders"] = ["NearOpt.Solving"],
        ["NearOpt.Region"] = ["NearOpt.Benders", "NearOpt.Geometry"],
        ["NearOpt.SearchSpaces"] = ["NearOpt.Region"],
        ["NearOpt.Host"] = ["NearOpt.SearchSpaces"],
        ["NearOpt.Studies"] = ["NearOpt.Host", "NearOpt.Formats"],
        ["NearOpt.Reporting"] = ["NearOpt.Studies"],
        ["NearOpt.Library"] = ["NearOpt.Host", "NearOpt.Formats"],
        ["NearOpt.OrTools"] = ["NearOpt.Library"],
        ["NearOpt.Testing"] = ["NearOpt.Library"],
        [Command] = ["NearOpt.Reporting", "NearOpt.Library"],
    };

    [Test]
    public void Every_project_has_its_place_and_is_read()
    {
        Assert.That(BuildsOn.Keys, Is.EquivalentTo(FrameworkAssemblies));
        Assert.That(
            Code.Types.Select(AssemblyOf).Distinct(),
            Is.SupersetOf(FrameworkAssemblies.Concat(PluginAssemblies))
        );
    }

    [TestCaseSource(typeof(Product), nameof(FrameworkAssemblies))]
    public void An_assembly_uses_only_those_below_it(string assembly)
    {
        var forbidden = FrameworkAssemblies.Except(WithThoseBelow(assembly));
        TypesIn(assembly).Should().NotDependOnAny(TypesIn(forbidden)).Check(Code);
    }

    [Test]
    public void The_framework_uses_no_type_of_a_plugin() =>
        TypesIn(FrameworkAssemblies).Should().NotDependOnAny(TypesIn(PluginAssemblies)).Check(Code);

    [Test]
    public void A_plugin_uses_only_the_contracts_and_geometry()
    {
        var forbidden = FrameworkAssemblies.Except(["NearOpt.Contracts", "NearOpt.Geometry"]);
        TypesIn(PluginAssemblies).Should().NotDependOnAny(TypesIn(forbidden)).Check(Code);
    }

    // ArchUnitNET tells types apart by name, so it would take source files that two plugins share for a dependency.
    [Test]
    public void A_plugin_references_no_other()
    {
        var references =
            from plugin in new PluginCatalog([Repository.BuiltPlugins]).Plugins
            from reference in plugin.Type.Assembly.GetReferencedAssemblies()
            where PluginAssemblies.Contains(reference.Name!)
            select $"{plugin} references {reference.Name}";

        Assert.That(references, Is.Empty);
    }

    [Test]
    public void A_plugin_uses_no_infrastructure()
    {
        var infrastructure = TypesWhere(
            type => type.FullName.StartsWith("NearOpt.Infrastructure.", StringComparison.Ordinal),
            "are infrastructure"
        );
        TypesIn(PluginAssemblies).Should().NotDependOnAny(infrastructure).Check(Code);
    }

    [Test]
    public void Only_tests_and_benchmarks_see_internals()
    {
        var testProjects = ProjectsIn("tests").ToHashSet();
        var grants = (
            from assembly in Code.Assemblies
            from attribute in assembly.AttributeInstances
            where attribute.Type.Name == nameof(System.Runtime.CompilerServices.InternalsVisibleToAttribute)
            select (Owner: assembly.Name, Friend: $"{attribute.AttributeArguments.First().Value}")
        ).ToList();

        Assert.That(grants, Has.Member(("NearOpt.Host", "NearOpt.Contracts.Tests")), "The attributes are read.");
        Assert.That(grants.Where(grant => !testProjects.Contains(grant.Friend)), Is.Empty);
    }

    private static IEnumerable<string> WithThoseBelow(string assembly) =>
        BuildsOn[assembly].SelectMany(WithThoseBelow).Append(assembly);
}
