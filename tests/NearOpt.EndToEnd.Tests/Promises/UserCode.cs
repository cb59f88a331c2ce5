using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>Compiles a user's code against one release, and sees nothing else but .NET itself.</summary>
internal static class UserCode
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly ConcurrentDictionary<string, MetadataReference> References = [];

    private static readonly string[] Loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(
        Path.PathSeparator
    );

    private static readonly string[] Framework = LoadableFrom(RuntimeEnvironment.GetRuntimeDirectory());

    /// <summary>Today's assemblies with their dependencies, as the build put them beside the tests.</summary>
    public static string[] TodaysAssemblies { get; } =
    [.. LoadableFrom(AppContext.BaseDirectory).Where(path => path != typeof(UserCode).Assembly.Location)];

    public static CSharpCompilation Compilation(string name, string[] release, params string[] sources)
    {
        var trees = sources.Append(ImplicitUsings).Select(source => CSharpSyntaxTree.ParseText(source)).ToList();
        var isProgram = trees.Any(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable
        );
        return CSharpCompilation.Create(name, trees, Framework.Concat(release).Select(Reference), options);
    }

    /// <summary>Writes the DLL, and asserts that there is no error.</summary>
    public static void Build(string path, string[] release, params string[] sources)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        var diagnostics = Compilation(Path.GetFileNameWithoutExtension(path), release, sources).Emit(file).Diagnostics;
        var errors = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.That(errors.Select(error => error.ToString()), Is.Empty);
    }

    private static MetadataReference Reference(string path) =>
        References.GetOrAdd(path, _ => MetadataReference.CreateFromFile(path));

    private static string[] LoadableFrom(string folder) =>
        [.. Loadable.Where(path => path.StartsWith(folder, StringComparison.Ordinal))];
}
