using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>
/// Passes messages on and keeps the warnings for the result folder. Each warning's text goes out once.
/// </summary>
public sealed class RunLog(ILogger logger) : ILogger
{
    private const int MostWarnings = 100;

    private readonly List<string> warnings = [];
    private readonly Lock gate = new();

    /// <summary>Those so far, in order.</summary>
    public ImmutableArray<string> Warnings
    {
        get
        {
            lock (gate)
                return [.. warnings];
        }
    }

    /// <inheritdoc/>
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

    /// <inheritdoc/>
    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning || logger.IsEnabled(logLevel);

    /// <inheritdoc/>
    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => logger.BeginScope(state);
}
