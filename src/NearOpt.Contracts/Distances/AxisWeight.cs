using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt;

/// <summary>
/// An entry of a per-axis weights option. Resolve a list of them with <see cref="PluginContext.WeighAxes"/>.
/// </summary>
public sealed class AxisWeight
{
    /// <summary>An axis name or pattern.</summary>
    [Required, Description("An axis name or pattern.")]
    public string Axis { get; init; } = "";

    /// <summary>The weight of the matching axes.</summary>
    [Range(0, double.MaxValue), Description("The weight of the matching axes.")]
    public double Weight { get; init; } = 1;
}
