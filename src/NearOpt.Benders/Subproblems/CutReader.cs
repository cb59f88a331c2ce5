using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace NearOpt.Benders;

/// <summary>Reads a cut off the state in which a design has left a subproblem's simplex.</summary>
internal sealed class CutReader(int block, DualSimplex simplex, MovingBounds bounds)
{
    /// <summary>An optimality cut, from a dual feasible basis with this objective, whether optimal or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cut FromDuals(double[] linked, double objective)
    {
        var slope = new double[linked.Length];
        for (var j = 0; j < simplex.Values.Length; j++)
            bounds.AddSlope(slope, j, simplex.PriceOfBound(j));
        return Cut.Through(block, isFeasibility: false, linked, objective, slope);
    }

    public Cut FromCrossedBounds(double[] linked, int variable)
    {
        var slope = new double[linked.Length];
        bounds.AddSlope(slope, variable, 1);
        bounds.AddSlope(slope, variable, -1);
        return Feasibility(linked, simplex.Lower[variable] - simplex.Upper[variable], slope);
    }

    /// <summary>
    /// The ray is a dual solution for zero costs. Its dual objective is positive here, and at most zero for any
    /// feasible design. Null if rounding has spoilt it.
    /// </summary>
    public Cut? FromRay(double[] linked, bool mustBeClear = false)
    {
        var slope = new double[linked.Length];
        var excess = 0.0;
        foreach (var (j, rate) in simplex.Ray())
        {
            var bound = rate > 0 ? simplex.Lower[j] : simplex.Upper[j];
            if (Math.Abs(rate) <= Tolerances.Pivot && double.IsInfinity(bound))
                continue;
            excess += rate * bound;
            bounds.AddSlope(slope, j, rate);
        }

        // A design on the very edge may come out a hair inside.
        var least = mustBeClear ? LeastExcess(slope) : -LeastExcess(slope);
        return double.IsFinite(excess) && excess > least ? Feasibility(linked, excess, slope) : null;
    }

    // After a cut that is shallower than its solver's noise, the master would offer the design again.
    private static double LeastExcess(double[] slope) => Tolerances.Noise * TensorPrimitives.Norm<double>(slope);

    private Cut Feasibility(double[] linked, double excess, double[] slope) =>
        Cut.Through(block, isFeasibility: true, linked, Math.Max(excess, LeastExcess(slope)), slope);
}
