using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>
/// Re-solves an LP whose bounds have moved, from a dual feasible basis. A general solver sets itself up again on every
/// call, which takes far longer than the few pivots that a nearby design needs. This is no general solver: whenever it
/// cannot go on it says so, and the configured solver takes over.
/// </summary>
internal sealed class DualSimplex
{
    private readonly ScaledLp lp;
    private readonly SimplexState state;
    private readonly LeavingChoice leaving;
    private readonly EnteringChoice entering;
    private readonly SparseVector inverseRow,
        tableauRow,
        column,
        flipped;
    private readonly double[] costs;
    private readonly double perturbation,
        dualTolerance;
    private bool isReady;
    private long ownWork;
    private int raySign;

    /// <param name="lp">The LP.</param>
    /// <param name="perturbation">
    /// Costs move by about this much, at random, so that ties between them do not stall the pivots.
    /// </param>
    public DualSimplex(ScaledLp lp, double perturbation)
    {
        this.lp = lp;
        (this.perturbation, dualTolerance) = (perturbation, Math.Max(1e-11, perturbation / 100));
        costs = [.. lp.Costs];
        state = new(lp, costs);
        (leaving, entering) = (new(state), new(state));
        (inverseRow, tableauRow, column, flipped) = (
            new(lp.RowCount),
            new(lp.Size),
            new(lp.RowCount),
            new(lp.RowCount)
        );
    }

    /// <summary>The bounds to set before a solve, and its values and reduced costs after it, all scaled.</summary>
    public SimplexState State => state;

    /// <summary>The entries touched so far: a measure of time that repeats exactly.</summary>
    public long Work => ownWork + state.Factor.Work;

    /// <summary>
    /// Takes a basis from elsewhere; null for the one of all row activities. Which bounds are infinite must be set, and
    /// stay so. False if it is not dual feasible.
    /// </summary>
    public bool Start(Basis? basis)
    {
        Place[] places = basis is null
            ? [.. Enumerable.Repeat(Place.AtLower, lp.Structurals), .. Enumerable.Repeat(Place.Basic, lp.RowCount)]
            :
            [
                .. basis
                    .Variables.Concat(basis.Rows)
                    .Select(status =>
                        status switch
                        {
                            BasisStatus.Basic => Place.Basic,
                            BasisStatus.AtUpper => Place.AtUpper,
                            _ => Place.AtLower,
                        }
                    ),
            ];

        // Each cost moves away from its variable's bound, which keeps the basis dual feasible.
        var random = RandomStreams.Create(0, 0);
        for (var j = 0; j < lp.Structurals; j++)
        {
            var direction =
                places[j] == Place.Basic ? 0
                : places[j] == Place.AtLower && double.IsFinite(state.Lower[j]) ? 1
                : double.IsFinite(state.Upper[j]) ? -1
                : 0;
            costs[j] = lp.Costs[j] + direction * perturbation * (1 + random.NextDouble());
        }
        return Restore(new(places, Arrays.Filled(lp.RowCount, 1f)));
    }

    public bool Restore(SavedBasis saved) => isReady = state.Restore(saved);

    /// <returns>
    /// Optimal; infeasible, with a <see cref="Ray"/>; or failed, after which a basis must be given again.
    /// </returns>
    public SolveStatus Solve(long workLimit, CancellationToken cancellation)
    {
        var ready = isReady;
        isReady = false;
        if (!ready)
            return SolveStatus.Failed;
        Recompute();
        for (var position = leaving.Choose(); position >= 0; position = leaving.Choose())
        {
            cancellation.ThrowIfCancellationRequested();
            var status = Work > workLimit ? SolveStatus.Failed : Pivot(position);
            if (status is null && !state.Factor.IsDue)
                continue;

            // Bad news counts only when it comes from a fresh factorisation.
            if (status is { } end && (state.Factor.Updates == 0 || Work > workLimit))
            {
                isReady = end == SolveStatus.Infeasible;
                return end;
            }
            if (!state.Factor.Factorise(state.Basic) || !state.ComputeReducedCosts())
                return SolveStatus.Failed;
            Recompute();
        }
        isReady = true;
        return SolveStatus.Optimal;
    }

    /// <summary>After an infeasible solve: the direction in which the reduced costs can move without end.</summary>
    public IEnumerable<(int Variable, double Rate)> Ray()
    {
        foreach (var j in tableauRow)
            yield return (j, -raySign * tableauRow.Values[j]);
    }

    private void Recompute()
    {
        state.ComputeValues(dualTolerance);
        leaving.RefreshAll();
        ownWork += 2L * lp.Rows.Values.Length;
    }

    // Null after a pivot; otherwise why there was none.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus? Pivot(int position)
    {
        var (leaves, values) = (state.Basic[position], state.Values);
        var target = values[leaves] > state.Upper[leaves] ? state.Upper[leaves] : state.Lower[leaves];
        raySign = Math.Sign(values[leaves] - target);
        var weight = Price(position);
        var enters = entering.Choose(tableauRow, values[leaves] - target, dualTolerance);
        if (enters < 0)
            return SolveStatus.Infeasible;

        column.Clear();
        AddColumn(column, enters, 1);
        state.Factor.Solve(column);
        var pivot = column.Values[position];
        if (!(Math.Abs(pivot - tableauRow.Values[enters]) <= 1e-7 * Math.Abs(pivot)))
            return SolveStatus.Failed;

        Flip();
        UpdateReducedCosts(enters, leaves);
        state.Factor.Solve(inverseRow);
        var (step, basic, weights) = ((values[leaves] - target) / pivot, state.Basic, state.Weights);
        foreach (var p in column)
        {
            var (j, ratio) = (basic[p], column.Values[p] / pivot);
            values[j] -= step * column.Values[p];
            weights[j] = double.MaxNative(1e-4, weights[j] + ratio * (ratio * weight - 2 * inverseRow.Values[p]));
        }
        (values[enters], values[leaves], weights[enters]) = (
            values[enters] + step,
            target,
            double.MaxNative(1e-4, weight / (pivot * pivot))
        );
        (state.Places[enters], state.Places[leaves], basic[position]) = (
            Place.Basic,
            raySign > 0 ? Place.AtUpper : Place.AtLower,
            enters
        );
        state.Factor.Update(position, column);
        leaving.Refresh(column);
        ownWork += 100 + lp.Size / 32;
        return null;
    }

    // The leaving variable's rows of the inverse and of the tableau, and the former's squared length.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Price(int position)
    {
        inverseRow.Clear();
        tableauRow.Clear();
        inverseRow.Add(position, 1);
        state.Factor.SolveTransposed(inverseRow);
        var (rows, weight) = (lp.Rows, 0.0);
        foreach (var p in inverseRow)
        {
            var (row, value) = (state.Factor.RowAt[p], inverseRow.Values[p]);
            var (first, end) = (rows.Starts[row], rows.Starts[row + 1]);
            weight += value * value;
            for (var k = first; k < end; k++)
                tableauRow.Add(rows.Columns[k], value * rows.Values[k]);
            ownWork += 2 * (end - first);
        }
        return weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateReducedCosts(int enters, int leaves)
    {
        // A reduced cost with the wrong sign, within the tolerance, counts as zero: the step must not go backwards.
        var (reduced, step) = (
            state.Reduced,
            raySign * Math.Max(0, raySign * state.Reduced[enters] / tableauRow.Values[enters])
        );
        foreach (var j in tableauRow)
            reduced[j] -= state.Places[j] == Place.Basic ? 0 : step * tableauRow.Values[j];
        (reduced[enters], reduced[leaves]) = (0, -step);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flip()
    {
        if (entering.Flips.IsEmpty)
            return;
        foreach (var j in entering.Flips)
        {
            var (place, value) =
                state.Places[j] == Place.AtLower ? (Place.AtUpper, state.Upper[j]) : (Place.AtLower, state.Lower[j]);
            AddColumn(flipped, j, value - state.Values[j]);
            (state.Places[j], state.Values[j]) = (place, value);
        }
        state.Factor.Solve(flipped);
        foreach (var p in flipped)
            state.Values[state.Basic[p]] -= flipped.Values[p];
        leaving.Refresh(flipped);
        flipped.Clear();
    }

    private void AddColumn(SparseVector vector, int variable, double factor)
    {
        var columns = lp.Columns;
        for (int k = columns.Starts[variable], end = columns.Starts[variable + 1]; k < end; k++)
            vector.Add(state.Factor.PositionOf[columns.Columns[k]], factor * columns.Values[k]);
    }
}
