using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>One iteration of the dual simplex, with the vectors that it reuses.</summary>
internal sealed class Pivoting(ScaledLp lp, SimplexState state, LeavingChoice leaving)
{
    // The pivot is worked out twice, from its row and from its column. A larger difference shows a worn factorisation.
    private const double MostPivotError = 1e-7;

    // Rounding can take an updated steepest-edge weight to zero, where it would always win.
    private const double LeastWeight = 1e-4;

    private readonly EnteringChoice entering = new(state);
    private readonly SparseVector inverseRow = new(lp.RowCount);
    private readonly SparseVector tableauRow = new(lp.Size);
    private readonly SparseVector column = new(lp.RowCount);
    private readonly SparseVector flipped = new(lp.RowCount);

    // 1 if the leaving variable is above its upper bound, and -1 if it is below its lower.
    private int side;

    /// <summary>The entries touched so far, outside the factorisation.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Takes the variable at a position out of the basis. Null after a pivot; otherwise why there was none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SolveStatus? Pivot(int position)
    {
        var values = state.Values;
        var leaves = state.Basic[position];
        side = values[leaves] > state.Upper[leaves] ? 1 : -1;
        var target = side > 0 ? state.Upper[leaves] : state.Lower[leaves];
        var weight = Price(position);
        if (entering.Choose(tableauRow, values[leaves] - target) is not { } enters)
            return SolveStatus.Infeasible;

        column.Clear();
        AddColumn(column, enters, 1);
        state.Factor.Solve(column);
        var pivot = column.Values[position];
        if (!(Math.Abs(pivot - tableauRow.Values[enters]) <= MostPivotError * Math.Abs(pivot)))
            return SolveStatus.Failed;

        Flip();
        UpdateReducedCosts(enters, leaves);
        var step = (values[leaves] - target) / pivot;
        UpdateBasics(step, pivot, weight);
        values[enters] += step;
        values[leaves] = target;
        state.Weights[enters] = double.MaxNative(LeastWeight, weight / (pivot * pivot));
        state.Exchange(position, enters, side > 0 ? Place.AtUpper : Place.AtLower);
        state.Factor.Update(position, column);
        leaving.Refresh(column);
        // Scanning the vectors' marks.
        Work += 100 + lp.Size / 32;
        return null;
    }

    /// <summary>After an infeasible solve: the direction in which the reduced costs can move without end.</summary>
    public IEnumerable<(int Variable, double Rate)> Ray()
    {
        foreach (var j in tableauRow)
            yield return (j, -side * tableauRow.Values[j]);
    }

    // The leaving variable's rows of the inverse and of the tableau, and the former's squared length.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Price(int position)
    {
        inverseRow.Clear();
        tableauRow.Clear();
        inverseRow.Add(position, 1);
        state.Factor.SolveTransposed(inverseRow);
        var rows = lp.Rows;
        var weight = 0.0;
        foreach (var p in inverseRow)
        {
            var row = state.Factor.RowAt[p];
            var value = inverseRow.Values[p];
            var (first, end) = (rows.Starts[row], rows.Starts[row + 1]);
            weight += value * value;
            for (var k = first; k < end; k++)
                tableauRow.Add(rows.Columns[k], value * rows.Values[k]);
            Work += 2 * (end - first);
        }
        return weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateReducedCosts(int enters, int leaves)
    {
        var reduced = state.Reduced;
        // A reduced cost with the wrong sign, within the tolerance, counts as zero: the step must not go backwards.
        var step = side * Math.Max(0, side * reduced[enters] / tableauRow.Values[enters]);
        foreach (var j in tableauRow)
            reduced[j] -= state.Places[j] == Place.Basic ? 0 : step * tableauRow.Values[j];
        reduced[enters] = 0;
        reduced[leaves] = -step;
    }

    // Their values, and their steepest-edge weights by the recurrence of Forrest and Goldfarb.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateBasics(double step, double pivot, double leavingWeight)
    {
        state.Factor.Solve(inverseRow);
        var (basic, values, weights) = (state.Basic, state.Values, state.Weights);
        foreach (var p in column)
        {
            var j = basic[p];
            var ratio = column.Values[p] / pivot;
            values[j] -= step * column.Values[p];
            weights[j] = double.MaxNative(
                LeastWeight,
                weights[j] + ratio * (ratio * leavingWeight - 2 * inverseRow.Values[p])
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flip()
    {
        if (entering.Flips.IsEmpty)
            return;
        foreach (var j in entering.Flips)
        {
            var rises = state.Places[j] == Place.AtLower;
            var value = rises ? state.Upper[j] : state.Lower[j];
            AddColumn(flipped, j, value - state.Values[j]);
            state.Places[j] = rises ? Place.AtUpper : Place.AtLower;
            state.Values[j] = value;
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
