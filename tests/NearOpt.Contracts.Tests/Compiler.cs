using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NearOpt.Contracts.Tests;

/// <summary>
/// Makes real DLLs from source, as a project with implicit usings, nullable on and warnings as errors would.
/// </summary>
internal static class Compiler
{
    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """
    );

    /// <summary>What this process can load, by file name.</summary>
    private static readonly Dictionary<string, PortableExecutableReference> Available =
        $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}"
            .Split(Path.PathSeparator)
            .Where(path => path != typeof(Compiler).Assembly.Location)
            .DistinctBy(Path.GetFileName)
            .ToDictionary(path => Path.GetFileName(path), ReferenceTo);

    /// <summary>
    /// Writes the DLL, and gives its path. A reference takes the place of the assembly of the same file name.
    /// </summary>
    public static string Build(string path, IEnumerable<string> sources, params string[] references)
    {
        SyntaxTree[] trees = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source))];
        var name = Path.GetFileNameWithoutExtension(path);
        var replaced = references.Append(path).Select(Path.GetFileName);
        var usual = Available.ExceptBy(replaced, entry => entry.Key).Select(entry => entry.Value);
        var kind = trees.Any(IsProgram) ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var compilation = CSharpCompilation.Create(
            name,
            trees.Append(ImplicitUsings),
            usual.Concat(references.Select(ReferenceTo)),
            new(kind, nullableContextOptions: NullableContextOptions.Enable)
        );
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);

        // CS1701 only notes that a package was built for an earlier .NET. The SDK hides it too.
        var faults = compilation
            .Emit(file)
            .Diagnostics.Where(note => note.Severity >= DiagnosticSeverity.Warning && note.Id != "CS1701");
        Assert.That(faults.Select(fault => fault.ToString()), Is.Empty);
        return path;
    }

    public static bool IsProgram(string source) => IsProgram(CSharpSyntaxTree.ParseText(source));

    private static PortableExecutableReference ReferenceTo(string dll) => MetadataReference.CreateFromFile(dll);

    private static bool IsProgram(SyntaxTree tree) =>
        tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement);
}
