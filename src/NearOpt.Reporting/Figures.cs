using System.Globalization;

namespace NearOpt.Reporting;

/// <summary>Numbers as a reader wants them, the same in every culture.</summary>
internal static class Figures
{
    public static double Round(double value, int digits) =>
        double.Parse(
            value.ToString(FormattableString.Invariant($"G{digits}"), CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        ) + 0.0;

    /// <summary>
    /// With separators for thousands, and at least so many significant digits. Solver noise shows as 0.
    /// </summary>
    public static string Show(double value, int digits = 4) =>
        Math.Abs(value) switch
        {
            double.PositiveInfinity => value > 0 ? "∞" : "−∞",
            < 1e-9 => "0",
            < 1e-4 or >= 1e15 => value.ToString("0.###e0", CultureInfo.InvariantCulture),
            var size => value.ToString(
                "#,0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))),
                CultureInfo.InvariantCulture
            ),
        };

    public static string Percent(double share) => Show(Round(100 * share, 3), 3) + "%";

    public static string Count(int count, string one, string? many = null) =>
        $"{Show(count)} {(count == 1 ? one : many ?? one + "s")}";
}
