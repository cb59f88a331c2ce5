using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>Says what a time limit has left undone, and how to go on.</summary>
public static class TimeNotes
{
    private const int MostNames = 4;
    private const string Partial = "The run is partial.";

    /// <summary>Whether a stored warning is one of these, and so holds only until the next attempt.</summary>
    public static bool IsOne(string warning) => warning.Contains(Partial, StringComparison.Ordinal);

    internal static void OnSearches(ILogger log, ExploreOptions options, int found, int timeOuts)
    {
        var searches = timeOuts == 1 ? "1 search" : $"{timeOuts} searches";
        log.Warn(
            $"Found {found} of the {options.Alternatives} alternatives asked for: {searches} reached {Limit(options)}. "
                + $"{Partial} Raise the limit, and the same command goes on."
        );
    }

    internal static void OnRanges(ILogger log, ExploreOptions options, IReadOnlyList<string> axes)
    {
        var others = axes.Count > MostNames ? $" and {axes.Count - MostNames} more" : "";
        log.Warn(
            $"The ranges of {string.Join(", ", axes.Take(MostNames))}{others} may be wider than shown: their solves "
                + $"reached {Limit(options)}. {Partial} Raise the limit, and the same command redoes them."
        );
    }

    private static string Limit(ExploreOptions options) =>
        options.TimeLimit is { } limit
            ? Invariant.Text($"the time limit of {limit.TotalSeconds:G6} s (solver:timeLimit)")
            : "a limit in the solver's options";
}
