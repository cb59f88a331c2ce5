using System.ComponentModel;

namespace NearOpt.Metrics.Euclidean;

internal sealed class EuclideanOptions
{
    [Description(
        "Factors on the squared differences of some axes; 1 for the rest. The last entry that matches an axis holds."
    )]
    public IReadOnlyList<AxisWeight> Weights { get; init; } = [];
}
