using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// The half-space <c>Normal·design + CostWeight·cost ≤ Limit</c>, which holds every feasible design with its total
/// cost. The normal has length 1 unless it is zero, so that a violation is a distance between designs.
/// </summary>
internal sealed class Plane
{
    public Plane(double[] normal, double costWeight, double limit)
    {
        var length = TensorPrimitives.Norm<double>(normal) is > 1e-9 and var norm ? norm : 1;
        (Normal, CostWeight, Limit) = (new double[normal.Length], costWeight / length, limit / length);
        TensorPrimitives.Divide(normal, length, Normal);
    }

    public double[] Normal { get; }

    public double CostWeight { get; }

    public double Limit { get; }

    public double Violation(ReadOnlySpan<double> design, double cost) =>
        TensorPrimitives.Dot(Normal, design) + CostWeight * cost - Limit;
}
