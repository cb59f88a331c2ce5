using System.CommandLine;
using System.Diagnostics.CodeAnalysis;

namespace NearOpt.Cli;

/// <summary>Arguments that several commands take.</summary>
internal static class CommonArguments
{
    public static Argument<string> Results() =>
        new("folder") { Description = "A result folder, of one run or of a sweep." };

    public static Option<string> MovedModel() =>
        new("--model")
        {
            Description = "Where the model file is, if it has moved. For scenarios, their folder.",
            HelpName = "FILE",
        };

    public static Option<string[]> PluginFolders() =>
        new("--plugins")
        {
            Description = "One more folder of plugins, or a DLL. Their code runs with your rights. Repeatable.",
            HelpName = "DIR",
        };

    /// <summary>A path argument in full.</summary>
    public static string FullPath(string path) => Path.GetFullPath(NotEmpty(path));

    [return: NotNullIfNotNull(nameof(path))]
    public static string? NotEmpty(string? path) =>
        path?.Trim() is "" ? throw new InputException("A path on the command line is empty.") : path;
}
