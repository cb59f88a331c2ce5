namespace NearOpt.Reporting;

/// <summary>An axis or a tracked quantity by its position, or the objective where that is null.</summary>
internal sealed record Quantity(int? Axis)
{
    private const string ObjectiveName = "objective";

    public static Quantity Objective { get; } = new(Axis: null);

    /// <exception cref="InputException">No axis has that name.</exception>
    public static Quantity Named(string name, ImmutableArray<string> axes, string where)
    {
        if (axes.Contains(name))
            return new(axes.IndexOf(name));
        if (name == ObjectiveName)
            return Objective;
        string[] alike =
        [
            .. axes.Append(ObjectiveName).Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)),
        ];
        if (alike.Length > 1)
            throw new InputException(
                $"{where}: '{name}' may be '{alike[0]}' or '{alike[1]}'. Write it in its own case."
            );
        if (alike is [var only])
            return Named(only, axes, where);
        var hint = Names.Hint(name, axes.Append(ObjectiveName));
        throw new InputException($"{where}: the run has no axis '{name}'.{hint}");
    }

    public double ValueIn(AlternativeRow row) => Axis is { } i ? row.Point[i] : row.Objective;
}

/// <summary>What a blend should make least, or most.</summary>
internal sealed record Aim(Quantity Quantity, bool IsMax)
{
    public double LossIn(AlternativeRow row) => IsMax ? -Quantity.ValueIn(row) : Quantity.ValueIn(row);
}
