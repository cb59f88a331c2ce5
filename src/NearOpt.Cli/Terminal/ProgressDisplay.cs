using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Spectre.Console;

namespace NearOpt.Cli;

/// <summary>Shows a run's progress and the time left: a live bar on a terminal, and plain lines otherwise.</summary>
internal sealed class ProgressDisplay(Terminal terminal, ProgressTask? bar) : IProgress<ExploreProgress>
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(2);

    private readonly Stopwatch sinceLine = Stopwatch.StartNew(),
        searching = new();
    private ExploreProgress? last;
    private int foundAtStart;

    public static T Show<T>(Terminal terminal, Func<IProgress<ExploreProgress>, T> work) =>
        terminal.Live is not { Profile.Capabilities.Interactive: true } live
            ? work(new ProgressDisplay(terminal, null))
            : live.Progress()
                .AutoClear(true)
                .Columns(
                    new SpinnerColumn(),
                    new ProgressBarColumn { Width = 24 },
                    new ElapsedTimeColumn(),
                    new TaskDescriptionColumn { Alignment = Justify.Left }
                )
                .Start(context => work(new ProgressDisplay(terminal, context.AddTask("starting"))));

    public void Report(ExploreProgress value)
    {
        // A sweep starts each run from nothing.
        if (value.Searches == 0 || last is null || value.Found < last.Found || last.Searches == 0 && value.Searches > 1)
        {
            foundAtStart = value.Found;
            searching.Restart();
        }
        var text =
            value.Searches == 0
                ? value.Activity
                : $"{value.Activity}: {value.Found} of {value.Wanted} alternatives after {value.Searches} searches{TimeLeft(value)}";
        if (bar is not null)
        {
            // The bar would stop its clock on reaching its end, and a sweep goes on.
            (bar.Description, bar.MaxValue, bar.Value) = (
                Markup.Escape(text),
                value.Wanted + 0.001,
                Math.Min(value.Found, value.Wanted)
            );
        }
        else if (sinceLine.Elapsed > LineInterval || (Phase(value) != Phase(last) && value.Searches == 0))
        {
            terminal.LogInformation("{Progress}", text);
            sinceLine.Restart();
        }
        last = value;
    }

    private static string? Phase(ExploreProgress? progress) => progress?.Activity.Split(" (")[0];

    private string TimeLeft(ExploreProgress value)
    {
        if (value.Found <= foundAtStart || value.Found >= value.Wanted)
            return "";
        var seconds = searching.Elapsed.TotalSeconds * (value.Wanted - value.Found) / (value.Found - foundAtStart);
        return $", about {(seconds < 90 ? $"{Math.Ceiling(seconds)} s" : seconds < 5400 ? $"{seconds / 60:F0} min" : $"{seconds / 3600:F1} h")} left";
    }
}
