using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// The half-space <c>Normal·design + CostWeight·cost ≤ Limit</c>, which holds every feasible design with its total
/// cost. The normal has length 1 unless it is zero, so that a violation is a distance between designs.
/// </summary>
internal sealed class Plane
{
    // A shorter normal is rounding: the plane is level.
    private const double LeastLength = 1e-9;

    public Plane(double[] normal, double costWeight, double limit)
    {
        var norm = TensorPrimitives.Norm<double>(normal);
        var length = norm > LeastLength ? norm : 1;
        CostWeight = costWeight / length;
        Limit = limit / length;
        Normal = new double[normal.Length];
        TensorPrimitives.Divide(normal, length, Normal);
    }

    public double[] Normal { get; }

    public double CostWeight { get; }

    public double Limit { get; }

    public double Violation(ReadOnlySpan<double> design, double cost) =>
        TensorPrimitives.Dot(Normal, design) + CostWeight * cost - Limit;
}
