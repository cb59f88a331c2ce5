using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>A C# file of the repository, for the rules that a DLL cannot show.</summary>
internal sealed record SourceFile(string FullPath)
{
    public SyntaxNode Syntax => CSharpSyntaxTree.ParseText(File.ReadAllText(FullPath)).GetRoot();

    /// <summary>The names, keywords and literals, without the comments.</summary>
    public IEnumerable<SyntaxToken> Tokens => Syntax.DescendantTokens();

    public static IEnumerable<SourceFile> Under(string folder) =>
        Directory
            .EnumerateFiles(Path.Combine(Repository.Root, folder), "*.cs", SearchOption.AllDirectories)
            .Select(file => new SourceFile(file));

    public string Place(int lineIndex) => $"{Path.GetRelativePath(Repository.Root, FullPath)}:{lineIndex + 1}";

    public string Quote(SyntaxToken token) =>
        $"{Place(token.GetLocation().GetLineSpan().StartLinePosition.Line)} {token}";
}
