using Microsoft.CodeAnalysis;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>
/// The public API of each release is still where its DLLs look for it. Today's PublicAPI files cannot show that,
/// since a change can edit them.
/// </summary>
[TestFixtureSource(nameof(Assemblies))]
internal sealed class ApiPromiseTests(Release release, string assembly)
{
    private static IEnumerable<TestFixtureData> Assemblies =>
        Release.All.SelectMany(each => each.AssemblyNames, (each, name) => new TestFixtureData(each, name));

    [SetUp]
    public void RequireTheRelease() => release.Require();

    [Test]
    public void Every_line_of_its_API_resolves_in_the_assembly_that_had_it()
    {
        // A tilde only says that a line has no nullable marks, and a forwarded member says so at its end.
        string[] files = ["PublicAPI.Shipped.txt", "PublicAPI.Unshipped.txt"];
        var promised = files
            .SelectMany(file =>
                release.Text($"src/{assembly}/{file}").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            )
            .Where(line => line != "#nullable enable")
            .Select(line => line.TrimStart('~').Split(" (forwarded")[0])
            .ToList();
        var offered = ApiListing.Symbols(UserCode.TodaysAssemblies, assembly).Select(ApiListing.Line);

        Assert.That(promised, Is.Not.Empty);
        Assert.That(promised.Except(offered), Is.Empty, "Restore these, or forward their type.");
    }

    [Test]
    public void Its_types_demand_nothing_new_of_those_who_implement_or_create_them()
    {
        var before = ApiListing.Symbols(release.Assemblies, assembly);
        var oldTypes = before.OfType<INamedTypeSymbol>().Select(ApiListing.Line).ToHashSet();
        var ofOldTypes = ApiListing
            .Symbols(UserCode.TodaysAssemblies, assembly)
            .Where(symbol => symbol.ContainingType is { } type && oldTypes.Contains(ApiListing.Line(type)));

        Assert.That(Demands(ofOldTypes).Except(Demands(before)), Is.Empty, "Give these a default.");
    }

    private static IEnumerable<string> Demands(IEnumerable<ISymbol> symbols) =>
        symbols
            .Where(symbol => symbol is IMethodSymbol { IsAbstract: true } or IPropertySymbol { IsRequired: true })
            .Select(ApiListing.Line);
}
