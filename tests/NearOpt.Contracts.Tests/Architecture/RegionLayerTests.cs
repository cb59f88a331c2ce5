using ArchUnitNET.Domain;
using ArchUnitNET.NUnit;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static NearOpt.Contracts.Tests.Architecture.Product;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>The direction of every dependency between the folders of NearOpt.Region.</summary>
internal sealed class RegionLayerTests
{
    private const string Region = "NearOpt.Region";
    private const string Root = ".";

    /// <summary>Lowest first. Each folder may use only those before it.</summary>
    private static readonly string[] Layers =
    [
        "Simplex",
        "Axes",
        "Definition",
        "Design",
        "Presolve",
        "Solving",
        "Bridges",
        "Engines",
        "Cuts",
        "WholeSolves",
        "Searching",
        "Plans",
        "SearchSpaces",
        Root,
    ];

    // The namespaces do not follow the folders, so a type's folder is that of its source file.
    private static readonly ILookup<string, string> FoldersOfType = (
        from file in SourceFile.Under($"src/{Region}")
        from name in OutermostTypesIn(file)
        select (Name: name, Folder: FolderOf(file))
    ).ToLookup(type => type.Name, type => type.Folder);

    private static IEnumerable<string> Folders => FoldersOfType.SelectMany(folders => folders).Distinct();

    [Test]
    public void Every_folder_is_a_layer() => Assert.That(Folders.Except(Layers), Is.Empty);

    [TestCaseSource(nameof(Folders))]
    public void A_folder_uses_only_those_below_it(string folder)
    {
        var above = Layers.SkipWhile(layer => layer != folder).Skip(1).ToList();
        var own = TypesWhere(type => FoldersOf(type).Contains(folder), $"are in {folder}");
        var forbidden = TypesWhere(type => FoldersOf(type).Any(above.Contains), $"are above {folder}");

        own.Should().NotDependOnAny(forbidden).Check(Code);
    }

    private static IEnumerable<string> FoldersOf(IType type)
    {
        var outermost = type.FullName.Split('+', '`')[0];
        return AssemblyOf(type) == Region ? FoldersOfType[outermost.Split('.')[^1]] : [];
    }

    private static string FolderOf(SourceFile file)
    {
        var project = Path.Combine(Repository.Root, "src", Region);
        return Path.GetRelativePath(project, Path.GetDirectoryName(file.FullPath)!).Split(Path.DirectorySeparatorChar)[
            0
        ];
    }

    private static IEnumerable<string> OutermostTypesIn(SourceFile file)
    {
        var declarations = file.Syntax.DescendantNodes(node => node is not BaseTypeDeclarationSyntax).ToList();
        var types = declarations.OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.Text);
        return types.Concat(declarations.OfType<DelegateDeclarationSyntax>().Select(type => type.Identifier.Text));
    }
}
