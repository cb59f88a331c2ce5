using System.Globalization;

namespace NearOpt.Formats;

/// <summary>Numbers as model files spell them, in any culture.</summary>
internal static class Numbers
{
    private const NumberStyles Style =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Accepts infinities and Fortran's <c>1D3</c>, but never NaN.</summary>
    public static bool TryParse(ReadOnlySpan<char> word, out double value)
    {
        if (double.TryParse(word, Style, CultureInfo.InvariantCulture, out value))
            return !double.IsNaN(value);
        if (IsInfinity(word is ['+' or '-', .. var unsigned] ? unsigned : word))
        {
            value = word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }
        return word.Length < 40
            && word.IndexOfAny('d', 'D') is > 0 and var d
            && double.TryParse($"{word[..d]}e{word[(d + 1)..]}", Style, CultureInfo.InvariantCulture, out value);
    }

    public static bool IsInfinity(ReadOnlySpan<char> word) => word.Is("inf") || word.Is("infinity");

    /// <summary>A number that may be infinite.</summary>
    public static double Read(ReadOnlySpan<char> word, LineReader lines) =>
        TryParse(word, out var value) ? value : throw NotANumber(word, lines);

    public static double ReadFinite(ReadOnlySpan<char> word, LineReader lines) =>
        Read(word, lines) is var value && double.IsFinite(value)
            ? value
            : throw lines.Error(
                $"{Words.Quote(word)} is infinite, which only a bound may be. Check the data behind it."
            );

    /// <summary>Solvers write a missing bound as 1e20, 1e30 or 1e100.</summary>
    public static double AsBound(double value) =>
        Math.Abs(value) >= 1e20 ? Math.CopySign(double.PositiveInfinity, value) : value + 0.0;

    public static InputException NotANumber(ReadOnlySpan<char> word, LineReader lines)
    {
        var shown = Words.Quote(word);
        if (word.TrimStart("+-").Is("nan"))
            return lines.Error(
                $"{shown} is not a number (NaN). Look for missing values in the data that the file was written from."
            );
        if (
            word.IndexOf(',') is > 0 and var comma
            && char.IsAsciiDigit(word[comma - 1])
            && word[(comma + 1)..] is [>= '0' and <= '9', ..]
        )
            return lines.Error(
                $"{shown} has a decimal comma or a thousands separator. Write numbers with a decimal point only, as in 1234.5."
            );
        if (word is [var first, ..] && IsDash(first))
            return lines.Error($"{shown} starts with a typographic dash. Write a plain minus sign, '-'.");
        return lines.Error(
            $"expected a number, but found {(word.IsEmpty ? "nothing" : shown)}. Write a number such as 12, -0.5 or 1e-3."
        );
    }

    /// <summary>Whether this is what a word processor makes of a minus sign.</summary>
    public static bool IsDash(char c) => c is '\u2212' or (>= '\u2010' and <= '\u2015');
}
