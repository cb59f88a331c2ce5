using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>Messages whose numbers read the same in every culture. A long one may be joined with <c>+</c>.</summary>
public static class Invariant
{
    /// <summary>The message as a string.</summary>
    public static string Text(InvariantText message) => message.ToStringAndClear();

    /// <summary>Tells the user what they should know before trusting the results.</summary>
    public static void Warn(this ILogger logger, InvariantText message) => logger.Warn(Text(message));

    /// <inheritdoc cref="Warn(ILogger, InvariantText)"/>
    public static void Warn(this ILogger logger, string message) => logger.LogWarning("{Message}", message);

    /// <summary>Tells the user what is going on.</summary>
    public static void Note(this ILogger logger, InvariantText message) => logger.Note(Text(message));

    /// <inheritdoc cref="Note(ILogger, InvariantText)"/>
    public static void Note(this ILogger logger, string message) => logger.LogInformation("{Message}", message);
}

/// <summary>An interpolated string in the invariant culture. Only the compiler calls its members.</summary>
[InterpolatedStringHandler]
public ref struct InvariantText(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    /// <summary>Appends fixed text.</summary>
    public void AppendLiteral(string value) => text.AppendLiteral(value);

    /// <summary>Appends a value.</summary>
    public void AppendFormatted<T>(T value, string? format = null) => text.AppendFormatted(value, format);

    internal string ToStringAndClear() => text.ToStringAndClear();
}
