using ArchUnitNET.Domain;
using ArchUnitNET.NUnit;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static NearOpt.Contracts.Tests.Architecture.Product;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>The direction of every dependency between the folders of a project.</summary>
/// <param name="project">Under <c>src</c>.</param>
/// <param name="order">Its folders, lowest first. Each may use only those before it.</param>
[TestFixture("NearOpt.Solving", "Foundation Models Scaling Presolve Simplex Verified Bridges .")]
[TestFixture("NearOpt.Benders", "Parts Cuts Subproblems Masters . Structure")]
[TestFixture("NearOpt.Region", "Axes Auto Definition Engines Cuts WholeSolves Searching Plans Costs .")]
internal sealed class LayerTests(string project, string order)
{
    private readonly string[] layers = order.Split(' ');

    // The namespaces do not follow the folders, so a type's folder is that of its source file.
    private readonly ILookup<string, string> foldersOfType = (
        from file in SourceFile.Under($"src/{project}")
        from name in OutermostTypesIn(file)
        select (Name: name, Folder: FolderOf(project, file))
    ).ToLookup(type => type.Name, type => type.Folder);

    [Test]
    public void Every_folder_is_a_layer() =>
        Assert.That(foldersOfType.SelectMany(folders => folders).Distinct(), Is.EquivalentTo(layers));

    [Test]
    public void A_folder_uses_only_those_below_it()
    {
        foreach (var (level, folder) in layers.SkipLast(1).Index())
        {
            var above = layers[(level + 1)..];
            var own = TypesWhere(type => FoldersOf(type).Contains(folder), $"are in {project}/{folder}");
            var forbidden = TypesWhere(type => FoldersOf(type).Any(above.Contains), $"are above {project}/{folder}");
            own.Should().NotDependOnAny(forbidden).Check(Code);
        }
    }

    private IEnumerable<string> FoldersOf(IType type)
    {
        var outermost = type.FullName.Split('+', '`')[0];
        return AssemblyOf(type) == project ? foldersOfType[outermost.Split('.')[^1]] : [];
    }

    private static string FolderOf(string project, SourceFile file)
    {
        var root = Path.Combine(Repository.Root, "src", project);
        var folders = Path.GetRelativePath(root, Path.GetDirectoryName(file.FullPath)!);
        return folders.Split(Path.DirectorySeparatorChar)[0];
    }

    private static IEnumerable<string> OutermostTypesIn(SourceFile file)
    {
        var declarations = file.Syntax.DescendantNodes(node => node is not BaseTypeDeclarationSyntax).ToList();
        var types = declarations.OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.Text);
        return types.Concat(declarations.OfType<DelegateDeclarationSyntax>().Select(type => type.Identifier.Text));
    }
}
