using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>Solves the dispatch for one design after another, and reads a plane off its duals.</summary>
internal sealed class DispatchSolver
{
    private readonly Decomposition parts;
    private readonly ISolverBackend solver;
    private readonly DualSimplex simplex;
    private readonly SimplexState state;
    private bool started;

    // The bound row that sets each variable's bound, or -1 where its declared bound does.
    private readonly int[] lowerSource,
        upperSource;

    public DispatchSolver(Decomposition parts, ISolverBackend solver, double perturbation)
    {
        (this.parts, this.solver, simplex) = (parts, solver, new(parts.Scaled, perturbation));
        (state, lowerSource, upperSource) = (simplex.State, new int[parts.Scaled.Size], new int[parts.Scaled.Size]);
    }

    public long Work => simplex.Work;

    /// <summary>
    /// Null when it takes more work than allowed, or neither an optimum nor a proof of infeasibility is found.
    /// </summary>
    /// <param name="design">Not changed afterwards.</param>
    /// <param name="start">Null goes on from the latest design's basis.</param>
    /// <param name="workLimit">A limit on <see cref="Work"/>.</param>
    /// <param name="cancellation">Stops the solve.</param>
    public Evaluation? Evaluate(double[] design, SavedBasis? start, long workLimit, CancellationToken cancellation)
    {
        if (MoveBounds(design) is { } crossed)
            return crossed;
        started = start is not null ? simplex.Restore(start) : started || simplex.Start(null);
        var status = simplex.Solve(workLimit, cancellation);
        if (status == SolveStatus.Failed && Work <= workLimit && Rescue(cancellation))
            status = simplex.Solve(workLimit, cancellation);
        started = status != SolveStatus.Failed;
        return status switch
        {
            SolveStatus.Optimal => FromDuals(design),
            SolveStatus.Infeasible => FromRay(design),
            _ => null,
        };
    }

    public SavedBasis SaveBasis() => state.Save();

    /// <summary>The whole solution of the latest evaluation, which must have been feasible.</summary>
    public double[] Solution(double[] design)
    {
        var dispatch = new double[parts.Operating.Length];
        TensorPrimitives.Multiply(
            state.Values.AsSpan(0, dispatch.Length),
            parts.Scaled.Units.AsSpan(0, dispatch.Length),
            dispatch
        );
        return parts.Join(design, dispatch);
    }

    // The configured solver finds a basis where the dual simplex has none, or has lost its own to rounding.
    private bool Rescue(CancellationToken cancellation)
    {
        if (!solver.Capabilities.HasFlag(SolverCapabilities.Basis))
            return false;
        var (units, count) = (parts.Scaled.Units, parts.Operating.Length);
        ImmutableArray<double> lower = [.. state.Lower.Zip(units, (bound, unit) => bound * unit)],
            upper = [.. state.Upper.Zip(units, (bound, unit) => bound * unit)];
        using var session = solver.Load(
            parts.Dispatch.With(
                lower: lower[..count],
                upper: upper[..count],
                rowLower: lower[count..],
                rowUpper: upper[count..]
            )
        );
        return session.Solve(new(), cancellation) is { Status: SolveStatus.Optimal, Basis: { } basis }
            && simplex.Start(basis);
    }

    // Gives the evaluation at once if two bounds on one variable contradict each other.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Evaluation? MoveBounds(double[] design)
    {
        var (lower, upper, link) = (state.Lower, state.Upper, parts.Link);
        parts.ScaledLower.CopyTo(lower);
        parts.ScaledUpper.CopyTo(upper);
        Array.Fill(lowerSource, -1);
        Array.Fill(upperSource, -1);
        var (worst, excess) = (-1, 0.0);
        for (var r = 0; r < parts.BoundRows.Length; r++)
        {
            var (j, from, to) = parts.BoundRows[r];
            var shift = 0.0;
            for (int k = link.Starts[r], end = link.Starts[r + 1]; k < end; k++)
                shift += link.Values[k] * design[link.Columns[k]];
            if (from + shift > lower[j])
                (lower[j], lowerSource[j]) = (from + shift, r);
            if (to + shift < upper[j])
                (upper[j], upperSource[j]) = (to + shift, r);
            if (lower[j] > upper[j])
            {
                if (lower[j] - upper[j] > Math.Max(excess, 1e-8 * Math.Max(1, Math.Abs(upper[j]))))
                    (worst, excess) = (j, lower[j] - upper[j]);
                else if (worst != j)
                    upper[j] = lower[j];
            }
        }
        if (worst < 0)
            return null;
        var slope = new double[design.Length];
        AddSlope(slope, worst, 1);
        AddSlope(slope, worst, -1);
        return new(design, double.PositiveInfinity, slope, lower[worst] - upper[worst]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Evaluation FromDuals(double[] design)
    {
        double[] slope = [.. parts.DesignCosts];
        var cost =
            parts.HeldCost
            + TensorPrimitives.Dot<double>(slope, design)
            + TensorPrimitives.Dot(parts.Scaled.Costs.AsSpan(), state.Values);
        for (var j = 0; j < state.Reduced.Length; j++)
            AddSlope(slope, j, state.Reduced[j]);
        return new(design, cost, slope, 0);
    }

    // The ray is a dual solution for zero costs. Its dual objective is positive here, and at most zero for any feasible
    // design.
    private Evaluation? FromRay(double[] design)
    {
        var (slope, excess) = (new double[design.Length], 0.0);
        foreach (var (j, rate) in simplex.Ray())
        {
            var bound = rate > 0 ? state.Lower[j] : state.Upper[j];
            if (Math.Abs(rate) <= 1e-9 && double.IsInfinity(bound))
                continue;
            excess += rate * bound;
            AddSlope(slope, j, rate);
        }
        return excess is > 0 and < double.PositiveInfinity ? new(design, double.PositiveInfinity, slope, excess) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSlope(double[] slope, int variable, double reducedCost)
    {
        if (reducedCost == 0 || (reducedCost > 0 ? lowerSource : upperSource)[variable] is not (>= 0 and var source))
            return;
        var link = parts.Link;
        for (int k = link.Starts[source], end = link.Starts[source + 1]; k < end; k++)
            slope[link.Columns[k]] += reducedCost * link.Values[k];
    }
}
