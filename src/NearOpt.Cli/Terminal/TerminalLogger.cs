using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Spectre.Console;

namespace NearOpt.Cli;

/// <summary>Writes notes, warnings and errors to standard error.</summary>
internal sealed class TerminalLogger(Terminal terminal) : ILogger
{
    private readonly Lock gate = new();
    private long lastLine = Stopwatch.GetTimestamp();

    public static bool IsDebugging => Environment.GetEnvironmentVariable("NEAROPT_DEBUG") == "1";

    /// <summary>The time since the last line.</summary>
    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref lastLine));

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (!IsEnabled(logLevel))
            return;
        var (label, colour) = logLevel switch
        {
            >= LogLevel.Error => ("error: ", Color.Red),
            LogLevel.Warning => ("warning: ", Color.Yellow),
            _ => ("", Color.Default),
        };
        var lines = formatter(state, exception).Split('\n').Select(line => Terminal.Printable(line.TrimEnd('\r')));
        lock (gate)
        {
            Volatile.Write(ref lastLine, Stopwatch.GetTimestamp());
            foreach (var line in lines)
            {
                if (terminal.Live is { } live)
                    live.Write(new Paragraph().Append(label, colour).Append(line + "\n"));
                else
                    Console.Error.WriteLine(label + line);
            }
        }
    }

    public bool IsEnabled(LogLevel logLevel) => logLevel >= (IsDebugging ? LogLevel.Debug : LogLevel.Information);

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;
}
