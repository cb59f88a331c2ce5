using Microsoft.CodeAnalysis;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>
/// The public API of 0.1.0 is still where its DLLs look for it. Today's PublicAPI files cannot show that, since a
/// change can edit them.
/// </summary>
[TestFixtureSource(typeof(FirstRelease), nameof(FirstRelease.AssemblyNames))]
internal sealed class ApiPromiseTests(string assembly)
{
    [SetUp]
    public void RequireTheRelease() => FirstRelease.Require();

    [Test]
    public void Every_line_of_its_API_resolves_in_the_assembly_that_had_it()
    {
        // The release was cut with its whole API in this file. A tilde only says that a line has no nullable marks.
        var promised = FirstRelease
            .Text($"src/{assembly}/PublicAPI.Unshipped.txt")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => line != "#nullable enable")
            .Select(line => line.TrimStart('~'))
            .ToList();
        var offered = ApiListing.Symbols(UserCode.TodaysAssemblies, assembly).Select(ApiListing.Line);

        Assert.That(promised, Is.Not.Empty);
        Assert.That(promised.Except(offered), Is.Empty, "Restore these, or forward their type.");
    }

    [Test]
    public void Its_types_demand_nothing_new_of_those_who_implement_or_create_them()
    {
        var before = ApiListing.Symbols(FirstRelease.Assemblies, assembly);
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
