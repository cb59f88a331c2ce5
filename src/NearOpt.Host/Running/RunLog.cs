using Microsoft.Extensions.Logging;

namespace NearOpt.Host;

/// <summary>
/// Passes messages on and keeps the warnings for the result folder. Each warning's text goes out once.
/// </summary>
internal sealed class RunLog(ILogger logger) : ILogger
{
    private const int MostWarnings = 100;

    private readonly List<string> warnings = [];
    private readonly Lock gate = new();

    public ImmutableArray<string> Warnings
    {
        get
        {
            lock (gate)
                return [.. warnings];
        }
    }

    public void Warn(FormattableString message) => this.LogWarning("{Message}", FormattableString.Invariant(message));

    public void Note(FormattableString message) =>
        this.LogInformation("{Message}", FormattableString.Invariant(message));

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (logLevel >= LogLevel.Warning)
        {
            var text = formatter(state, exception);
            lock (gate)
            {
                if (warnings.Contains(text) || warnings.Count == MostWarnings)
                    return;
                warnings.Add(text);
            }
        }
        logger.Log(logLevel, eventId, state, exception, formatter);
    }

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning || logger.IsEnabled(logLevel);

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => logger.BeginScope(state);
}
