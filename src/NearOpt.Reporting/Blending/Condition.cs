using System.Globalization;
using System.Text.RegularExpressions;

namespace NearOpt.Reporting;

/// <summary>Bounds that a blend must meet.</summary>
internal sealed partial record Condition(Quantity Quantity, double Min, double Max)
{
    /// <summary>Reads <c>imports&lt;=5000</c>. The last operator counts, since a name may hold anything.</summary>
    /// <exception cref="InputException">The text has another form, or names no axis.</exception>
    public static Condition Parse(string text, ImmutableArray<string> axes)
    {
        var where = $"--where '{text}'";
        var parts = Form().Match(text).Groups;
        if (FiniteNumber(parts["number"].Value.Trim()) is not { } number)
        {
            throw new InputException(
                $"{where}: write an axis, then <=, >= or =, then a number, such as '{axes[0]}<=5000'. "
                    + "Give each condition its own --where, in quotes."
            );
        }
        var quantity = Quantity.Named(parts["name"].Value.Trim(), axes, where);
        return parts["relation"].Value switch
        {
            "<=" => new(quantity, double.NegativeInfinity, number),
            ">=" => new(quantity, number, double.PositiveInfinity),
            _ => new(quantity, number, number),
        };
    }

    public bool HoldsIn(AlternativeRow row) => Verifier.IsWithin(Min, Quantity.ValueIn(row), Max, 1);

    private static double? FiniteNumber(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    [GeneratedRegex("^(?<name>.+?)(?<relation><=|>=|==?)(?<number>[^<>=]+)$")]
    private static partial Regex Form();
}
