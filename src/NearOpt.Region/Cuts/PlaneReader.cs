using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>Reads a plane over the designs off the dispatch's duals.</summary>
internal sealed class PlaneReader(Decomposition parts, DualSimplex simplex, DesignBounds bounds, double perturbation)
{
    // An entry of a ray below the simplex's smallest pivot is rounding.
    private const double NoRate = 1e-9;

    // A bound holds back a few variables, each perturbed by up to twice the given amount.
    private const double PerturbationsPerBound = 8;

    private readonly SimplexState state = simplex.State;
    private readonly double[] slopeNoise = SlopeNoise(parts, perturbation);

    /// <summary>From a dual feasible basis, optimal or not, whose total cost is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Evaluation FromDuals(double[] design, Verdict verdict, double cost)
    {
        double[] slope = [.. parts.DesignModel.Costs];
        var (reduced, places) = (state.Reduced, state.Places);
        for (var j = 0; j < reduced.Length; j++)
        {
            // A wrong sign is noise, which a far bound would blow up.
            if ((int)places[j] * reduced[j] > 0 || state.Lower[j] == state.Upper[j])
                bounds.AddSlope(slope, j, reduced[j]);
        }
        for (var k = 0; k < slope.Length; k++)
            slope[k] = Math.Abs(slope[k]) > slopeNoise[k] ? slope[k] : 0;
        return new(design, verdict, cost, slope);
    }

    public Evaluation FromCrossedBounds(double[] design, int variable)
    {
        var slope = new double[design.Length];
        bounds.AddSlope(slope, variable, 1);
        bounds.AddSlope(slope, variable, -1);
        return Evaluation.Infeasible(design, state.Lower[variable] - state.Upper[variable], slope);
    }

    /// <summary>
    /// The ray is a dual solution for zero costs. Its dual objective is positive here, and at most zero for any
    /// feasible design. Null if rounding has spoilt it.
    /// </summary>
    public Evaluation? FromRay(double[] design)
    {
        var slope = new double[design.Length];
        var excess = 0.0;
        foreach (var (j, rate) in simplex.Ray())
        {
            var bound = rate > 0 ? state.Lower[j] : state.Upper[j];
            if (Math.Abs(rate) <= NoRate && double.IsInfinity(bound))
                continue;
            excess += rate * bound;
            bounds.AddSlope(slope, j, rate);
        }
        // A design on the very edge may come out a hair inside.
        var isProof = double.IsFinite(excess) && excess > -Evaluation.LeastDepth * TensorPrimitives.Norm<double>(slope);
        return isProof ? Evaluation.Infeasible(design, excess, slope) : null;
    }

    // The slope that the perturbed costs alone can give. On a variable that costs nothing, it would lead to infinity.
    private static double[] SlopeNoise(Decomposition parts, double perturbation)
    {
        var link = parts.Dispatch.Link;
        var noise = new double[parts.Design.Length];
        for (var k = 0; k < link.Columns.Length; k++)
            noise[link.Columns[k]] += PerturbationsPerBound * perturbation * Math.Abs(link.Values[k]);
        return noise;
    }
}
