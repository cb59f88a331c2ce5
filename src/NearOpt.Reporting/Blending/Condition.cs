using System.Globalization;
using System.Text.RegularExpressions;

namespace NearOpt.Reporting;

/// <summary>Bounds that a blend must meet.</summary>
internal sealed partial record Condition(Quantity Quantity, double Min, double Max)
{
    /// <summary>Reads <c>imports&lt;=5000</c>. The last operator counts, since a name may hold anything.</summary>
    /// <exception cref="InputException">The text has another form, or names no axis.</exception>
    /// <remarks>On the objective, a percentage is how much worse than the optimum it is, or with scenarios the
    /// regret.</remarks>
    public static Condition Parse(string text, ImmutableArray<string> axes, RunManifest? run = null)
    {
        var where = $"--where '{text}'";
        var parts = Form().Match(text).Groups;
        var (written, relation) = (parts["number"].Value.Trim(), parts["relation"].Value);
        if (written.Contains(',', StringComparison.Ordinal) && !Thousands().IsMatch(written))
            throw new InputException(
                $"{where}: a comma may only part thousands, as in 13,000. Write a fraction with a point."
            );
        if (FiniteNumber(written.TrimEnd('%').Replace(",", "", StringComparison.Ordinal)) is not { } number)
        {
            throw new InputException(
                $"{where}: write an axis, then <=, >= or =, then a number, such as '{axes[0]}<=5000'. "
                    + "Give each condition its own --where, in quotes."
            );
        }

        var quantity = Quantity.Named(parts["name"].Value.Trim(), axes, where);
        if (written.EndsWith('%'))
        {
            if (quantity != Quantity.Objective || run?.Optimum is not { } optimum)
                throw new InputException($"{where}: only the objective takes a percentage, as in 'objective<=6%'.");
            if (run is { Scenarios: not null, HasAbsoluteGap: true })
                throw new InputException($"{where}: this run's regrets are in the objective's units. Leave out the %.");
            var isMaximised = run.Sense == "max";
            number = run.Scenarios is null
                ? optimum + (isMaximised ? -1 : 1) * number / 100 * Math.Abs(optimum)
                : number / 100;
            relation = isMaximised ? Mirrored(relation) : relation;
        }

        return relation switch
        {
            "<=" => new(quantity, double.NegativeInfinity, number),
            ">=" => new(quantity, number, double.PositiveInfinity),
            _ => new(quantity, number, number),
        };
    }

    public bool HoldsIn(AlternativeRow row) => Verifier.IsWithin(Min, Quantity.ValueIn(row), Max, 1);

    private static string Mirrored(string relation) =>
        relation switch
        {
            "<=" => ">=",
            ">=" => "<=",
            _ => relation,
        };

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$")]
    private static partial Regex Thousands();

    private static double? FiniteNumber(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    [GeneratedRegex("^(?<name>.+?)(?<relation><=|>=|==?)(?<number>[^<>=]+)$")]
    private static partial Regex Form();
}
