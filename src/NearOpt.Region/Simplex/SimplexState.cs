using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>Where a variable is. For the two bounds, the number is the direction in which it can move.</summary>
internal enum Place : sbyte
{
    AtUpper = -1,
    Basic = 0,
    AtLower = 1,
    Free = 2,
}

/// <summary>A basis with its pricing weights, from which a solve can start again.</summary>
internal sealed record SavedBasis(Place[] Places, float[] Weights)
{
    public long Bytes => Places.Length + 4L * Weights.Length;
}

/// <summary>
/// A dual feasible basis of a scaled LP, with its values and reduced costs. All arrays but <see cref="Basic"/> are by
/// variable.
/// </summary>
internal sealed class SimplexState(ScaledLp lp, double[] costs)
{
    // A wrong sign up to this, beside the size of the costs, is rounding; beyond it the basis is of no use.
    private const double MostDualError = 1e-7;

    private readonly SparseVector scratch = new(lp.RowCount);

    public BasisFactor Factor { get; } = new(lp);

    /// <summary>The variable at each position.</summary>
    public int[] Basic { get; } = new int[lp.RowCount];

    public Place[] Places { get; } = new Place[lp.Size];

    public double[] Lower { get; } = new double[lp.Size];

    public double[] Upper { get; } = new double[lp.Size];

    public double[] Values { get; } = new double[lp.Size];

    public double[] Reduced { get; } = new double[lp.Size];

    /// <summary>The squared length of each basic variable's row of the inverse, as far as it is known.</summary>
    public double[] Weights { get; } = new double[lp.Size];

    /// <summary>A bound may be missed by this much.</summary>
    public double Tolerance { get; private set; }

    public SavedBasis Save()
    {
        var weights = new float[Basic.Length];
        for (int j = 0, p = 0; j < Places.Length; j++)
        {
            if (Places[j] == Place.Basic)
                weights[p++] = (float)Weights[j];
        }
        return new([.. Places], weights);
    }

    /// <summary>False if the basis is singular or not dual feasible.</summary>
    public bool Restore(SavedBasis saved)
    {
        if (saved.Places.Count(Place.Basic) != Basic.Length)
            return false;
        saved.Places.CopyTo(Places, 0);
        for (int j = 0, p = 0; j < Places.Length; j++)
        {
            if (Places[j] != Place.Basic)
                continue;
            Weights[j] = saved.Weights[p];
            Basic[p++] = j;
        }
        return Factor.Factorise(Basic) && ComputeReducedCosts();
    }

    /// <summary>
    /// Works the reduced costs out afresh, which drops the error that updates gather. False if they are not dual
    /// feasible.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ComputeReducedCosts()
    {
        for (var p = 0; p < Basic.Length; p++)
        {
            if (costs[Basic[p]] != 0)
                scratch.Add(p, costs[Basic[p]]);
        }
        Factor.SolveTransposed(scratch);
        var (reduced, rows, largest) = (Reduced, lp.Rows, 1.0);
        costs.CopyTo(reduced, 0);
        foreach (var p in scratch)
        {
            var (row, dual) = (Factor.RowAt[p], scratch.Values[p]);
            largest = Math.Abs(dual) > largest ? Math.Abs(dual) : largest;
            for (int k = rows.Starts[row], end = rows.Starts[row + 1]; k < end; k++)
                reduced[rows.Columns[k]] -= dual * rows.Values[k];
        }
        scratch.Clear();
        var allowed = MostDualError + 1e-12 * largest;
        for (var j = 0; j < reduced.Length; j++)
        {
            if (Places[j] != Place.Basic && double.IsFinite(reduced[j] > 0 ? Lower[j] : Upper[j]))
                continue;
            if (!(Math.Abs(reduced[j]) <= allowed))
                return false;
            reduced[j] = 0;
        }
        return true;
    }

    /// <summary>
    /// Puts each variable outside the basis on the bound that its reduced cost favours, and solves for the rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeValues(double dualTolerance)
    {
        var (places, values, reduced, lower, upper, rows, largest) = (
            Places,
            Values,
            Reduced,
            Lower,
            Upper,
            lp.Rows,
            0.0
        );
        for (var j = 0; j < places.Length; j++)
        {
            var place = places[j];
            if (place == Place.Basic)
            {
                values[j] = 0;
                continue;
            }
            var atUpper = reduced[j] < -dualTolerance || (place == Place.AtUpper && reduced[j] <= dualTolerance);
            (places[j], values[j]) = atUpper ? (Place.AtUpper, upper[j]) : (Place.AtLower, lower[j]);
            if (double.IsInfinity(values[j]))
                (places[j], values[j]) =
                    double.IsFinite(lower[j]) ? (Place.AtLower, lower[j])
                    : double.IsFinite(upper[j]) ? (Place.AtUpper, upper[j])
                    : (Place.Free, 0);
        }
        for (var row = 0; row < Basic.Length; row++)
        {
            var sum = 0.0;
            for (int k = rows.Starts[row], end = rows.Starts[row + 1]; k < end; k++)
                sum -= rows.Values[k] * values[rows.Columns[k]];
            scratch.Add(Factor.PositionOf[row], sum);
        }
        Factor.Solve(scratch);
        foreach (var p in scratch)
        {
            var value = values[Basic[p]] = scratch.Values[p];
            largest = Math.Abs(value) > largest ? Math.Abs(value) : largest;
        }
        scratch.Clear();
        Tolerance = 1e-8 + 1e-14 * largest;
    }
}
