using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>What the dispatch says about one design.</summary>
/// <param name="Design">The design.</param>
/// <param name="Cost">The least total cost with it; infinite if no dispatch is feasible.</param>
/// <param name="Slope">A subgradient of the cost; for an infeasible design, of a measure of infeasibility.</param>
/// <param name="Excess">That measure, which is at most 0 for every feasible design; 0 for a feasible one.</param>
internal sealed record Evaluation(double[] Design, double Cost, double[] Slope, double Excess)
{
    public bool IsFeasible => double.IsFinite(Cost);

    /// <summary>The plane that bounds the cost from below, or that cuts the infeasible design off.</summary>
    public Plane Plane { get; } =
        new(
            Slope,
            double.IsFinite(Cost) ? -1 : 0,
            TensorPrimitives.Dot<double>(Slope, Design) - (double.IsFinite(Cost) ? Cost : Excess)
        );
}
