using System.Diagnostics;
using Spectre.Console;

namespace NearOpt.Cli;

/// <summary>Shows a run's progress and the time left: a live bar on a terminal, and plain lines otherwise.</summary>
internal sealed class ProgressDisplay(Terminal terminal, TerminalLogger logger, BoundGap gap)
    : IProgress<ExploreProgress>
{
    // The bar would stop its clock on reaching its end, and a sweep goes on.
    private const double BeyondReach = 0.001;

    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan BeatInterval = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(10);

    private readonly Lock gate = new();
    private readonly Stopwatch running = new();
    private readonly Stopwatch sinceLine = new();
    private readonly Stopwatch searching = new();
    private bool isShown;
    private string status = "starting";
    private ProgressTask? bar;
    private ExploreProgress? last;
    private int foundAtStart;

    /// <summary>Shows the progress of some work. Reports that come at other times are dropped.</summary>
    public T During<T>(Func<T> work)
    {
        isShown = true;
        sinceLine.Restart();
        running.Restart();
        using var heart = new Timer(_ => Beat(), null, BeatInterval, BeatInterval);
        try
        {
            return terminal.Live is { Profile.Capabilities.Interactive: true } live ? UnderBar(live, work) : work();
        }
        finally
        {
            lock (gate)
            {
                isShown = false;
                bar = null;
            }
        }
    }

    public void Report(ExploreProgress value)
    {
        lock (gate)
        {
            if (isShown)
                Show(value);
        }
    }

    private static string? Phase(ExploreProgress? progress) => progress?.Activity.Split(" (")[0];

    private static string Duration(double seconds) =>
        seconds switch
        {
            < 90 => $"{Math.Ceiling(seconds)} s",
            < 90 * 60 => $"{seconds / 60:F0} min",
            _ => $"{seconds / 3600:F1} h",
        };

    private void Show(ExploreProgress value)
    {
        gap.Forget();
        if (BeginsRun(value))
        {
            foundAtStart = value.Found;
            searching.Restart();
        }
        status = Describe(value);
        if (bar is not null)
        {
            bar.Description = Markup.Escape(status);
            bar.MaxValue = value.Wanted + BeyondReach;
            bar.Value = Math.Min(value.Found, value.Wanted);
        }
        else if (sinceLine.Elapsed > LineInterval || (Phase(value) != Phase(last) && value.Searches == 0))
        {
            logger.Note(status);
            sinceLine.Restart();
        }
        last = value;
    }

    // Shows that a long solve is alive. It runs on the timer's thread.
    private void Beat()
    {
        lock (gate)
        {
            if (bar is not null)
                bar.Description = Markup.Escape(gap.AppendTo(status));
            else if (isShown && logger.Silence >= LongestSilence)
                logger.Note(gap.AppendTo($"{status}; {Duration(running.Elapsed.TotalSeconds)} so far"));
        }
    }

    private T UnderBar<T>(IAnsiConsole live, Func<T> work) =>
        live.Progress()
            .AutoClear(true)
            .Columns(
                new SpinnerColumn(),
                new ProgressBarColumn { Width = 24 },
                new ElapsedTimeColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left }
            )
            .Start(context =>
            {
                lock (gate)
                    bar = context.AddTask(status);
                return work();
            });

    // Each run of a sweep starts from nothing, or from the counts of an earlier attempt.
    private bool BeginsRun(ExploreProgress value) =>
        last is null || value.Searches == 0 || value.Found < last.Found || (last.Searches == 0 && value.Searches > 1);

    private string Describe(ExploreProgress value)
    {
        if (value.Searches == 0)
            return value.Activity;
        var text = $"{value.Activity}: {value.Found} of {value.Wanted} alternatives after {value.Searches} searches";
        if (value.Found <= foundAtStart || value.Found >= value.Wanted)
            return text;
        var secondsEach = searching.Elapsed.TotalSeconds / (value.Found - foundAtStart);
        return $"{text}, about {Duration(secondsEach * (value.Wanted - value.Found))} left";
    }
}
