using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// What one subproblem's duals say of all designs, as <see cref="MasterProblem"/> states it. It is sparse: its slope is
/// over the subproblem's linking variables only.
/// </summary>
/// <param name="Block">The subproblem.</param>
/// <param name="IsFeasibility">It bounds zero, and not the subproblem's cost.</param>
/// <param name="Constant">Its value for a design of all zeros.</param>
/// <param name="Slope">By linking variable.</param>
internal sealed record Cut(int Block, bool IsFeasibility, double Constant, double[] Slope)
{
    public double Length { get; } = TensorPrimitives.Norm<double>(Slope);

    /// <summary>The <see cref="Effort"/> of working out its value.</summary>
    public int Work => 4 + Slope.Length / 16;

    /// <summary>The cut with a given value at given values of the linking variables.</summary>
    public static Cut Through(int block, bool isFeasibility, double[] linked, double value, double[] slope) =>
        new(block, isFeasibility, value - TensorPrimitives.Dot<double>(slope, linked), slope);

    public double ValueAt(double[] linked) => Constant + TensorPrimitives.Dot<double>(Slope, linked);
}
