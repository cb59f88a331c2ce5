using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.RandomVector;

internal sealed class AxisDistribution
{
    [Required, Description("An axis name or pattern.")]
    public string Axis { get; init; } = "";

    [Required, Description("The distribution of the matching axes' weights.")]
    public string Distribution { get; init; } = "";
}
