namespace NearOpt.Cli;

/// <summary>Values as the command prints them.</summary>
internal static class Shown
{
    // Between these sizes, six digits would take an exponent, and the whole number is still easy to read.
    private const double SmallestWhole = 1e6;
    private const double LargestWhole = 1e12;

    /// <summary>Six digits, without an exponent where a person would write none.</summary>
    public static string Number(double value) =>
        Math.Abs(value) switch
        {
            0 => "0",
            >= SmallestWhole and < LargestWhole => $"{value:F0}",
            double.PositiveInfinity => value > 0 ? "inf" : "-inf",
            _ => $"{value:G6}",
        };

    public static string Objective(double value) => $"{value:G10}";

    /// <summary>A share in percent, or an amount in the objective's units.</summary>
    public static string Regret(double value, bool isAbsolute) =>
        isAbsolute || double.IsInfinity(value) ? Number(value) : $"{Math.Round(100 * value, 2) + 0.0}%";

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>Relative to the working folder if it lies inside that.</summary>
    public static string Place(string path)
    {
        var relative = Path.GetRelativePath(".", path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }
}
