using System.Globalization;
using System.Text.RegularExpressions;

namespace NearOpt.Reporting;

/// <summary>An axis by its position, or the objective where that is null.</summary>
internal sealed record Quantity(int? Axis)
{
    public const string ObjectiveName = "objective";

    /// <exception cref="InputException">No axis has that name.</exception>
    public static Quantity Named(string name, ImmutableArray<string> axes, string where) =>
        axes.IndexOf(name) is >= 0 and var axis ? new(axis)
        : name == ObjectiveName ? new(Axis: null)
        : throw new InputException(
            $"{where}: the run has no axis '{name}'.{Names.Hint(name, axes.Append(ObjectiveName))}"
        );

    public double ValueIn(AlternativeRow row) => Axis is { } i ? row.Point[i] : row.Objective;
}

/// <summary>Bounds that a blend must meet.</summary>
internal sealed partial record Condition(Quantity Quantity, double Min, double Max)
{
    /// <summary>Reads <c>wind&lt;=5000</c>. The last operator counts, since a name may hold anything.</summary>
    /// <exception cref="InputException">The text has another form, or names no axis.</exception>
    public static Condition Parse(string text, ImmutableArray<string> axes)
    {
        var (match, where) = (Form().Match(text), $"--where '{text}'");
        if (
            !match.Success
            || !double.TryParse(
                match.Groups["number"].Value,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
            || !double.IsFinite(number)
        )
            throw new InputException(
                $"{where}: write an axis, then <=, >= or =, then a number, such as '{axes[0]}<=5000'. Give each condition its own --where, in quotes."
            );
        var relation = match.Groups["relation"].Value;
        return new(
            Quantity.Named(match.Groups["name"].Value.Trim(), axes, where),
            relation == "<=" ? double.NegativeInfinity : number,
            relation == ">=" ? double.PositiveInfinity : number
        );
    }

    public bool HoldsIn(AlternativeRow row) => Verifier.IsWithin(Min, Quantity.ValueIn(row), Max, 1);

    [GeneratedRegex("^(?<name>.+?)(?<relation><=|>=|==?)(?<number>[^<>=]+)$")]
    private static partial Regex Form();
}

/// <summary>What a blend should make least, or most.</summary>
internal sealed record Aim(Quantity Quantity, bool IsMax)
{
    public double LossIn(AlternativeRow row) => IsMax ? -Quantity.ValueIn(row) : Quantity.ValueIn(row);
}
