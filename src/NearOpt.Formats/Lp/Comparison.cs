namespace NearOpt.Formats;

internal enum Comparison
{
    AtMost,
    AtLeast,
    Equal,
}

internal static class Comparisons
{
    /// <summary>The same comparison with its sides swapped.</summary>
    public static Comparison Reversed(this Comparison comparison) =>
        comparison switch
        {
            Comparison.AtMost => Comparison.AtLeast,
            Comparison.AtLeast => Comparison.AtMost,
            _ => comparison,
        };

    /// <summary>The values that compare so with the number.</summary>
    public static (double Lower, double Upper) Interval(this Comparison comparison, double number) =>
        comparison switch
        {
            Comparison.AtMost => (double.NegativeInfinity, number),
            Comparison.AtLeast => (number, double.PositiveInfinity),
            _ => (number, number),
        };
}
