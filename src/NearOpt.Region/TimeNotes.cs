using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>Says what a time limit has left undone, and how to go on.</summary>
public static class TimeNotes
{
    private const int MostNames = 4;
    private const string Partial = "The run is partial.";

    /// <summary>Warns that searches which ran out of time have left a run short of alternatives.</summary>
    public static void OnSearches(ILogger log, TimeSpan? limit, int found, int wanted, int timeOuts)
    {
        var searches = timeOuts == 1 ? "1 search" : $"{timeOuts} searches";
        log.Warn(
            $"Found {found} of the {wanted} alternatives asked for: {searches} reached {Name(limit)}. "
                + $"{Partial} Raise the limit, and the same command goes on."
        );
    }

    /// <summary>Warns of the axes whose ranges were cut short, if there are any.</summary>
    public static void OnRanges(ILogger log, TimeSpan? limit, IReadOnlyList<string> axes)
    {
        if (axes.Count == 0)
            return;
        var others = axes.Count > MostNames ? $" and {axes.Count - MostNames} more" : "";
        log.Warn(
            $"The ranges of {string.Join(", ", axes.Take(MostNames))}{others} may be wider than shown: their solves "
                + $"reached {Name(limit)}. {Partial} Raise the limit, and the same command redoes them."
        );
    }

    private static string Name(TimeSpan? limit) =>
        limit is { } time
            ? Invariant.Text($"the time limit of {time.TotalSeconds:G6} s (solver:timeLimit)")
            : "a limit in the solver's options";
}
