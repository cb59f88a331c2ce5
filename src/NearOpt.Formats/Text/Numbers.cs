using System.Globalization;

namespace NearOpt.Formats;

/// <summary>Numbers as model files spell them, in any culture.</summary>
internal static class Numbers
{
    /// <summary>Ends a message about a bound that <see cref="AsBound"/> made infinite.</summary>
    public const string InfinityRemedy = "Correct it; sizes from 1e20 count as infinite.";

    // Solvers write a missing bound as 1e20, 1e30 or 1e100.
    private const double InfiniteBound = 1e20;

    // Beyond any number that Fortran prints, so that a long name with a 'd' in it is not copied.
    private const int FortranLengthLimit = 40;

    private const NumberStyles Style =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Accepts infinities and Fortran's <c>1D3</c>, but never NaN.</summary>
    public static bool TryParse(ReadOnlySpan<char> word, out double value)
    {
        if (double.TryParse(word, Style, CultureInfo.InvariantCulture, out value))
            return !double.IsNaN(value);
        if (IsInfinity(word is ['+' or '-', ..] ? word[1..] : word))
        {
            value = word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }
        var exponent = word.Length < FortranLengthLimit ? word.IndexOfAny('d', 'D') : -1;
        if (exponent <= 0)
            return false;
        var respelt = $"{word[..exponent]}e{word[(exponent + 1)..]}";
        return double.TryParse(respelt, Style, CultureInfo.InvariantCulture, out value);
    }

    public static bool IsInfinity(ReadOnlySpan<char> word) => word.Is("inf") || word.Is("infinity");

    /// <summary>A number that may be infinite.</summary>
    public static double Read(ReadOnlySpan<char> word, LineReader lines) =>
        TryParse(word, out var value) ? value : throw NotANumber(word, lines);

    public static double ReadFinite(ReadOnlySpan<char> word, LineReader lines)
    {
        var value = Read(word, lines);
        if (!double.IsFinite(value))
            throw lines.Error($"{Words.Quote(word)} is infinite, which only a bound may be. Check the data behind it.");
        return value;
    }

    /// <summary>The value, or an infinity if it is large enough to stand for one.</summary>
    public static double AsBound(double value) =>
        Math.Abs(value) >= InfiniteBound ? Math.CopySign(double.PositiveInfinity, value) : WithoutNegativeZero(value);

    public static double WithoutNegativeZero(double value) => value + 0.0;

    public static InputException NotANumber(ReadOnlySpan<char> word, LineReader lines) => lines.Error(Diagnose(word));

    /// <summary>Whether this is what a word processor makes of a minus sign.</summary>
    public static bool IsDash(char c) => c is '\u2212' or (>= '\u2010' and <= '\u2015');

    private static string Diagnose(ReadOnlySpan<char> word)
    {
        var shown = word.IsEmpty ? "nothing" : Words.Quote(word);
        if (word.TrimStart("+-").Is("nan"))
        {
            return $"{shown} is not a number (NaN). "
                + "Look for missing values in the data that the file was written from.";
        }
        if (HasCommaBetweenDigits(word))
        {
            return $"{shown} has a decimal comma or a thousands separator. "
                + "Write numbers with a decimal point only, as in 1234.5.";
        }
        if (!word.IsEmpty && IsDash(word[0]))
            return $"{shown} starts with a typographic dash. Write a plain minus sign, '-'.";
        return $"expected a number, but found {shown}. Write a number such as 12, -0.5 or 1e-3.";
    }

    private static bool HasCommaBetweenDigits(ReadOnlySpan<char> word)
    {
        var comma = word.IndexOf(',');
        return comma > 0 && word[(comma - 1)..] is [>= '0' and <= '9', ',', >= '0' and <= '9', ..];
    }
}
