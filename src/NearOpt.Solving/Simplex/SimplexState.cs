using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// A dual feasible basis of a scaled LP, with its values and reduced costs. All arrays but <see cref="Basic"/> are by
/// variable.
/// </summary>
/// <param name="lp">The LP.</param>
/// <param name="perturbation">About how much the costs may be perturbed.</param>
internal sealed class SimplexState(ScaledLp lp, double perturbation)
{
    // A reduced cost may have the wrong sign by another solver's tolerance, by a perturbation that has changed along a
    // long chain of basic variables, or by this share of the largest dual. Beyond that the basis is of no use.

    private const double LongestChain = 1000;
    private const double MostRelativeDualError = 1e-10;

    // What rounding leaves in any reduced cost, and in any value, as shares of the largest dual and the largest value.
    private const double DualRounding = 1e-14;
    private const double PrimalRounding = 1e-15;

    // Far below the perturbation, which would otherwise break no ties, but above rounding.
    private const double DualToleranceInPerturbations = 0.01;

    private readonly SparseVector scratch = new(lp.RowCount);
    private ImmutableArray<double> costs = lp.Costs;
    private double largestDual;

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

    /// <summary>A smaller reduced cost is noise.</summary>
    public double DualNoise => Math.Max(DualTolerance, DualRounding * largestDual);

    /// <summary>A pivot may give a reduced cost the wrong sign by this much.</summary>
    public double DualTolerance { get; } = Math.Max(Tolerances.Zero, DualToleranceInPerturbations * perturbation);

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

    /// <summary>False if the basis is singular, or not dual feasible for the costs.</summary>
    public bool Restore(SavedBasis saved, ImmutableArray<double> perturbed)
    {
        costs = perturbed;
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
        return Refactorise();
    }

    /// <summary>
    /// Factorises the basis and works the reduced costs out afresh, which drops the error that updates gather. False if
    /// it is singular or not dual feasible.
    /// </summary>
    public bool Refactorise()
    {
        do
        {
            if (!Factor.Factorise(Basic))
                return false;
            ComputeReducedCosts();
        } while (!IsAccurate() && Factor.Tighten());
        return ZeroWrongSigns();
    }

    /// <summary>Keeps the basis for slightly different costs. False if it is not dual feasible for them.</summary>
    public bool Reprice(ImmutableArray<double> nearby)
    {
        if (costs == nearby)
            return true;
        costs = nearby;
        ComputeReducedCosts();
        return ZeroWrongSigns() || Refactorise();
    }

    /// <summary>Puts a variable into the basis at a position, and the one that was there on a bound.</summary>
    public void Exchange(int position, int enters, Place bound)
    {
        Places[Basic[position]] = bound;
        Places[enters] = Place.Basic;
        Basic[position] = enters;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeReducedCosts()
    {
        for (var p = 0; p < Basic.Length; p++)
        {
            if (costs[Basic[p]] != 0)
                scratch.Add(p, costs[Basic[p]]);
        }
        Factor.SolveTransposed(scratch);
        var (reduced, rows) = (Reduced, lp.Rows);
        costs.CopyTo(reduced, 0);
        largestDual = 1;
        foreach (var p in scratch)
        {
            var row = Factor.RowAt[p];
            var dual = scratch.Values[p];
            largestDual = double.MaxNative(largestDual, Math.Abs(dual));
            for (int k = rows.Starts[row], end = rows.Starts[row + 1]; k < end; k++)
                reduced[rows.Columns[k]] -= dual * rows.Values[k];
        }
        scratch.Clear();
    }

    // A basic variable's reduced cost is zero but for the factorisation's error.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsAccurate()
    {
        var error = 0.0;
        foreach (var j in Basic)
            error = Math.Max(error, Math.Abs(Reduced[j]));
        return error <= MostRelativeDualError * largestDual;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ZeroWrongSigns()
    {
        var reduced = Reduced;
        var allowed = Tolerances.Solver + LongestChain * perturbation + MostRelativeDualError * largestDual;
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
    public void ComputeValues()
    {
        PlaceOnBounds();
        var (values, rows) = (Values, lp.Rows);
        for (var row = 0; row < Basic.Length; row++)
        {
            var sum = 0.0;
            for (int k = rows.Starts[row], end = rows.Starts[row + 1]; k < end; k++)
                sum -= rows.Values[k] * values[rows.Columns[k]];
            scratch.Add(Factor.PositionOf[row], sum);
        }
        Factor.Solve(scratch);
        var largest = 0.0;
        foreach (var p in scratch)
        {
            values[Basic[p]] = scratch.Values[p];
            largest = double.MaxNative(largest, Math.Abs(scratch.Values[p]));
        }
        scratch.Clear();
        Tolerance = Tolerances.Strict + PrimalRounding * largest;
    }

    // Noise must not move a variable to its other bound, or a paid penalty would undo all pivots at each factorisation.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceOnBounds()
    {
        var noise = DualNoise;
        var (places, values, reduced) = (Places, Values, Reduced);
        var (lower, upper) = (Lower, Upper);
        for (var j = 0; j < places.Length; j++)
        {
            values[j] = 0;
            if (places[j] == Place.Basic)
                continue;
            var favoursUpper = reduced[j] < -noise || (places[j] == Place.AtUpper && reduced[j] <= noise);
            if (double.IsFinite(upper[j]) && (favoursUpper || double.IsInfinity(lower[j])))
                (places[j], values[j]) = (Place.AtUpper, upper[j]);
            else if (double.IsFinite(lower[j]))
                (places[j], values[j]) = (Place.AtLower, lower[j]);
            else
                places[j] = Place.Free;
        }
    }
}
