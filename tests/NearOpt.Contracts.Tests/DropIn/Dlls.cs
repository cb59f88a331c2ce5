namespace NearOpt.Contracts.Tests.DropIn;

/// <summary>Plugin DLLs, sound and broken, built as an outsider would build them.</summary>
internal static class Dlls
{
    /// <summary>A weight strategy whose weights are random, plus the value of a C# expression.</summary>
    public static string Strategy(
        string path,
        string name,
        string extra = "0",
        string members = "",
        string traits = "",
        params string[] references
    ) =>
        Compiler.Build(
            path,
            [
                $$"""
                using NearOpt;
                [WeightStrategy("{{name}}", "For a test."{{traits}})]
                public sealed class Rule : IWeightStrategy
                {
                    {{members}}
                    public void Weigh(WeightContext context, Span<double> weights)
                    {
                        foreach (ref var weight in weights)
                            weight = context.Random.NextDouble() - 0.5 + ({{extra}});
                    }
                }
                """,
            ],
            references
        );

    /// <summary>A library named Helper, whose <c>Helper.Version</c> is its major version.</summary>
    public static string Helper(string folder, int version) =>
        Compiler.Build(
            Path.Combine(folder, "Helper.dll"),
            [
                $$"""
                [assembly: System.Reflection.AssemblyVersion("{{version}}.0")]
                public static class Helper { public static double Version => {{version}}; }
                """,
            ]
        );

    /// <summary>A plugin in a folder of its own, which uses a private library.</summary>
    public static string WithHelper(string folder, string name) =>
        Strategy(
            Path.Combine(folder, name, name + ".dll"),
            name,
            "Helper.Version - 1",
            references: Helper(Path.Combine(folder, name), 1)
        );

    /// <summary>A plugin built against contracts of version 99.</summary>
    public static string FromTheFuture(string path)
    {
        using var sdk = new TempFolder();
        var contracts = Compiler.Build(
            sdk["NearOpt.Contracts.dll"],
            ["""[assembly: System.Reflection.AssemblyVersion("99.0")] namespace NearOpt; public interface INew;"""]
        );
        return Compiler.Build(path, ["public sealed class Rule : NearOpt.INew;"], contracts);
    }

    public static void CopyFolder(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
