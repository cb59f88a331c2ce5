using System.Reflection;
using System.Runtime.Loader;

namespace NearOpt.Contracts.Tests.Manual;

/// <summary>Compiles what a reader would copy, and runs it.</summary>
internal static class Fixtures
{
    public static Assembly Load(IEnumerable<string> sources) =>
        AssemblyLoadContext
            .GetLoadContext(typeof(Fixtures).Assembly)!
            .LoadFromAssemblyPath(
                Compiler.Build(Path.Combine(TestHome.NewFolder(), $"Copied{Guid.NewGuid():N}.dll"), sources)
            );

    /// <summary>Runs every check of every fixture that inherits a plugin's contract, and gives their number.</summary>
    public static int RunContracts(Assembly assembly)
    {
        var checks = assembly
            .GetTypes()
            .Where(type => !type.IsSubclassOf(typeof(Testing.PluginFolderContract)))
            .SelectMany(
                type => type.GetMethods().Where(method => method.IsDefined(typeof(TestAttribute))),
                (type, method) => (Fixture: Activator.CreateInstance(type), Method: method)
            )
            .ToList();
        foreach (var (fixture, method) in checks)
            method.Invoke(fixture, BindingFlags.DoNotWrapExceptions, null, null, null);
        return checks.Count;
    }
}
