using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>How the dispatch of a design ended.</summary>
internal enum Verdict
{
    /// <summary>Its least total cost is known.</summary>
    Solved,

    /// <summary>It was given up once its cost was proven too high.</summary>
    TooDear,

    Infeasible,
}

/// <summary>What the dispatch says about one design.</summary>
/// <param name="Design">The design.</param>
/// <param name="Verdict">How its dispatch ended.</param>
/// <param name="Value">
/// Its total cost, or a lower bound on that. If infeasible: a measure of that, which is at most 0 for any feasible
/// design.
/// </param>
/// <param name="Slope">Of a plane through the value that lies below the cost, or below that measure.</param>
internal sealed record Evaluation(double[] Design, Verdict Verdict, double Value, double[] Slope)
{
    /// <summary>Ten times the master's tolerance. After a shallower cut it would offer the design again.</summary>
    public const double LeastDepth = 1e-6;

    public bool IsSolved => Verdict == Verdict.Solved;

    /// <summary>A total cost that the design is known to achieve; infinite if none is.</summary>
    public double Cost => IsSolved ? Value : double.PositiveInfinity;

    /// <summary>The plane that bounds the cost from below, or that cuts the infeasible design off.</summary>
    public Plane Plane { get; } =
        new(Slope, Verdict == Verdict.Infeasible ? 0 : -1, TensorPrimitives.Dot<double>(Slope, Design) - Value);

    public static Evaluation Infeasible(double[] design, double excess, double[] slope) =>
        new(design, Verdict.Infeasible, Math.Max(excess, LeastDepth * TensorPrimitives.Norm<double>(slope)), slope);

    /// <summary>A design whose cost is known from elsewhere. It has no plane of any use.</summary>
    public static Evaluation WithoutSlope(double[] design, double cost) =>
        new(design, Verdict.Solved, cost, new double[design.Length]);
}
