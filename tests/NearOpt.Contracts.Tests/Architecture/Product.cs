using ArchUnitNET.Domain;
using ArchUnitNET.Fluent.Syntax.Elements.Types;
using ArchUnitNET.Loader;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>The built framework and plugins, as ArchUnitNET reads them from their DLLs.</summary>
internal static class Product
{
    public const string Command = "nearopt";

    public static ImmutableArray<string> FrameworkAssemblies { get; } =
    [.. ProjectsIn("src").Select(project => project == "NearOpt.Cli" ? Command : project)];

    public static ImmutableArray<string> PluginAssemblies { get; } = [.. ProjectsIn("plugins")];

    public static ArchUnitNET.Domain.Architecture Code { get; } = Load();

    public static IEnumerable<string> ProjectsIn(string folder) =>
        Directory
            .EnumerateFiles(Path.Combine(Repository.Root, folder), "*.csproj", SearchOption.AllDirectories)
            .Select(file => Path.GetFileNameWithoutExtension(file));

    /// <summary>The types, of the product or referenced by it, that meet a condition.</summary>
    public static GivenTypesConjunction TypesWhere(Func<IType, bool> condition, string description) =>
        Types(includeReferenced: true).That().FollowCustomPredicate(condition, description);

    public static GivenTypesConjunction TypesIn(params IEnumerable<string> assemblies)
    {
        var names = assemblies.ToHashSet();
        return TypesWhere(type => names.Contains(AssemblyOf(type)), $"are in {string.Join(" or ", names)}");
    }

    public static string AssemblyOf(IType type) => type.Assembly?.Name.Split(',')[0] ?? "";

    private static ArchUnitNET.Domain.Architecture Load()
    {
        var loader = new ArchLoader();
        var commandFolder = Path.GetDirectoryName(Repository.Metadata("Tool"))!;
        foreach (var dll in FrameworkAssemblies.Select(name => $"{name}.dll"))
        {
            var isPartOfCommand = File.Exists(Path.Combine(commandFolder, dll));
            loader.LoadFilteredDirectory(isPartOfCommand ? commandFolder : AppContext.BaseDirectory, dll);
        }
        foreach (var name in PluginAssemblies)
            loader.LoadFilteredDirectory(Repository.BuiltPlugins, $"{name}.dll", SearchOption.AllDirectories);
        return loader.Build();
    }
}
