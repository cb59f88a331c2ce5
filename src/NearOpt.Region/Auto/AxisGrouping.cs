namespace NearOpt;

/// <summary>How <c>auto</c> sums capacities into axes.</summary>
public sealed record AxisGrouping
{
    /// <summary>Capacities that agree in all of these share an axis.</summary>
    public IReadOnlyList<LabelPart> By { get; init; } = [LabelPart.Technology];

    /// <summary>The capacities and what they are, in place of what a naming would find; null for that.</summary>
    public IReadOnlyList<VariableLabel>? Labels { get; init; }
}

/// <summary>One of the things that a label says.</summary>
public enum LabelPart
{
    /// <summary>What is built.</summary>
    Technology,

    /// <summary>Where.</summary>
    Place,

    /// <summary>When.</summary>
    Period,
}

/// <summary>What a capacity is.</summary>
/// <param name="Variable">Its name, or a pattern with <c>*</c> and <c>?</c>. Of two labels, the later counts.</param>
/// <param name="Technology">Empty to leave it out of the axes.</param>
public sealed record VariableLabel(string Variable, string Technology)
{
    /// <summary>Empty for none.</summary>
    public string Place { get; init; } = "";

    /// <summary>Empty for none.</summary>
    public string Period { get; init; } = "";

    /// <summary>What a unit of the variable adds to its axis, such as the megawatts of one plant.</summary>
    public double Size { get; init; } = 1;
}
