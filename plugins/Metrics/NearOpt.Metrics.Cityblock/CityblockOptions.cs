using System.ComponentModel;

namespace NearOpt.Metrics.Cityblock;

internal sealed class CityblockOptions
{
    [Description("Factors on the differences of some axes; 1 for the rest. The last entry that matches an axis holds.")]
    public IReadOnlyList<AxisWeight> Weights { get; init; } = [];
}
