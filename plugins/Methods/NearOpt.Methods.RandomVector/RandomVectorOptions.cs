using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.RandomVector;

internal sealed class RandomVectorOptions
{
    [Required, Description("The distribution of every weight, such as normal(0, 1).")]
    public string Distribution { get; init; } = "uniform(-1, 1)";

    [Description("Other distributions for some axes. The last entry that matches an axis holds.")]
    public IReadOnlyList<AxisDistribution> Distributions { get; init; } = [];
}
