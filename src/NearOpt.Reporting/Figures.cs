using System.Globalization;

namespace NearOpt.Reporting;

/// <summary>Numbers as a reader wants them, the same in every culture.</summary>
internal static class Figures
{
    /// <summary>Objectives differ by a few percent at most, so they need more digits than axes.</summary>
    public const int ObjectiveDigits = 7;

    // Outside these sizes a reader would have to count zeros.
    private const double SmallestPlain = 1e-4;
    private const double LargestPlain = 1e15;

    /// <summary>To so many significant digits, and never a negative zero.</summary>
    public static double Round(double value, int digits)
    {
        var text = value.ToString(Invariant.Text($"G{digits}"), CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture) + 0.0;
    }

    /// <summary>With separators for thousands, and at least so many significant digits.</summary>
    public static string Show(double value, int digits = 4)
    {
        var size = Math.Abs(value);
        if (size == 0)
            return "0";
        if (double.IsInfinity(size))
            return value > 0 ? "∞" : "−∞";
        if (size is < SmallestPlain or >= LargestPlain)
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        var decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    public static string Percent(double share, int digits = 3) => Show(Round(100 * share, digits), digits) + "%";

    /// <summary>A whole percentage that is still an upper bound.</summary>
    public static string PercentUp(double share) => Show(Math.Ceiling(100 * share)) + "%";

    /// <summary>One figure if both read the same. A line does not break inside it.</summary>
    public static string Between(double least, double most) =>
        Show(least) == Show(most) ? Show(least) : $"{Show(least)}\u00A0to\u00A0{Show(most)}";

    public static string Count(int count, string one, string? many = null)
    {
        var noun = count == 1 ? one : many ?? one + "s";
        return $"{Show(count)} {noun}";
    }
}
