using System.Diagnostics;

namespace NearOpt.Cli;

/// <summary>How far apart the bounds of a solve were last said to be. Any thread may report, at any rate.</summary>
internal sealed class BoundGap : IProgress<double>
{
    // Two decimals of a percentage show nothing below this.
    private const double LeastShown = 1e-4;

    // A solve that has been silent for longer has ended, or has gone to an engine that reports nothing.
    private static readonly TimeSpan Lately = TimeSpan.FromSeconds(10);

    private volatile Reading? latest;

    public void Report(double value)
    {
        if (double.IsFinite(value))
            latest = new(value, Stopwatch.GetTimestamp());
    }

    public void Forget() => latest = null;

    /// <summary>The text, followed by the gap if one was reported lately.</summary>
    public string AppendTo(string text)
    {
        if (latest is not { } reading || Stopwatch.GetElapsedTime(reading.Time) > Lately)
            return text;
        return reading.Share < LeastShown
            ? Invariant.Text($"{text}, bounds under {LeastShown:0.##%} apart")
            : Invariant.Text($"{text}, bounds {reading.Share:0.##%} apart");
    }

    private sealed record Reading(double Share, long Time);
}
