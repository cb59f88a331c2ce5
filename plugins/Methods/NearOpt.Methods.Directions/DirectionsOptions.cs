using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.Directions;

internal sealed class DirectionsOptions
{
    [Description("Directions to solve in order, each a list of axes with the weights to minimise, in their own units.")]
    public IReadOnlyList<IReadOnlyList<DirectionTerm>> List { get; init; } = [];

    [Description("Without a list: halton, or circle on two axes. Default: halton.")]
    public Sequence? Sequence { get; init; }
}

internal sealed class DirectionTerm
{
    [Required, Description("An axis name or pattern.")]
    public string Axis { get; init; } = "";

    [Description("Positive for less of the axis, and negative for more.")]
    public double Weight { get; init; } = 1;
}

internal enum Sequence
{
    Halton,
    Circle,
}
