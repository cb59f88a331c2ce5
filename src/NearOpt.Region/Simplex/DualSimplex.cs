using System.Diagnostics;
using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Re-solves an LP whose bounds have moved, from a dual feasible basis. A general solver sets itself up again on every
/// call, which takes far longer than the few pivots that a nearby design needs. This is no general solver: whenever it
/// cannot go on it says so, and the configured solver takes over.
/// </summary>
internal sealed class DualSimplex
{
    // Working out the objective takes about as long as a pivot.
    private const int PivotsPerLook = 32;

    private readonly ScaledLp lp;
    private readonly double perturbation;
    private readonly double[] costs;
    private readonly LeavingChoice leaving;
    private readonly Pivoting pivoting;
    private bool isReady;
    private long ownWork;

    /// <param name="lp">The LP.</param>
    /// <param name="perturbation">
    /// Costs move by about this much, at random, so that ties between them do not stall the pivots.
    /// </param>
    public DualSimplex(ScaledLp lp, double perturbation)
    {
        this.lp = lp;
        this.perturbation = perturbation;
        costs = [.. lp.Costs];
        State = new(lp, costs, perturbation);
        leaving = new(State);
        pivoting = new(lp, State, leaving);
    }

    /// <summary>The bounds to set before a solve, and its values and reduced costs after it, all scaled.</summary>
    public SimplexState State { get; }

    /// <summary>The entries touched so far: a measure of time that repeats exactly.</summary>
    public long Work => ownWork + pivoting.Work + State.Factor.Work;

    /// <summary>The cost of the values. Until they are optimal, it is a lower bound on that of any solution.</summary>
    public double Objective => TensorPrimitives.Dot(lp.Costs.AsSpan(), State.Values);

    /// <summary>
    /// Takes a basis from elsewhere; null for the one of all row activities. Which bounds are infinite must be set, and
    /// stay so. False if it is not dual feasible.
    /// </summary>
    public bool Start(Basis? basis)
    {
        Place[] places = basis is null
            ? [.. Enumerable.Repeat(Place.AtLower, lp.Structurals), .. Enumerable.Repeat(Place.Basic, lp.RowCount)]
            : [.. basis.Variables.Concat(basis.Rows).Select(PlaceOf)];
        return StartFrom(new(places, Arrays.Filled(lp.RowCount, 1f)));
    }

    /// <summary>As <see cref="Start"/>, for a basis that another simplex has saved on the same LP.</summary>
    public bool StartFrom(SavedBasis saved)
    {
        var random = RandomStreams.Create(0, 0);
        for (var j = 0; j < lp.Structurals; j++)
            costs[j] = lp.Costs[j] + SafeDirection(j, saved.Places[j]) * perturbation * (1 + random.NextDouble());
        return Restore(saved);
    }

    /// <summary>False if the basis is singular or not dual feasible.</summary>
    public bool Restore(SavedBasis saved) => isReady = State.Restore(saved);

    /// <returns>
    /// Optimal; infeasible, with a <see cref="Ray"/>; at a limit; or failed, after which a basis must be given again.
    /// </returns>
    public SolveStatus Solve(SimplexLimits limits, CancellationToken cancellation)
    {
        if (!isReady)
            return SolveStatus.Failed;
        isReady = false;
        var status = Iterate(limits, cancellation);
        isReady = status != SolveStatus.Failed;
        return status;
    }

    /// <inheritdoc cref="Pivoting.Ray"/>
    public IEnumerable<(int Variable, double Rate)> Ray() => pivoting.Ray();

    private SolveStatus Iterate(SimplexLimits limits, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        Recompute();
        for (var pivots = 1; leaving.Choose() is { } position; pivots++)
        {
            cancellation.ThrowIfCancellationRequested();
            var looks = pivots % PivotsPerLook == 0;
            if (
                Work > limits.Work
                || (looks && (Objective > limits.Cutoff || Stopwatch.GetElapsedTime(began) > limits.Time))
            )
                return SolveStatus.LimitReached;

            var obstacle = pivoting.Pivot(position);
            if (obstacle is null && !State.Factor.IsDue)
                continue;
            // Bad news counts only when it comes from a fresh factorisation.
            if (
                obstacle is { } status
                && State.Factor.Updates == 0
                && (status != SolveStatus.Failed || !State.Factor.Tighten())
            )
                return status;
            if (!State.Refactorise())
                return SolveStatus.Failed;
            Recompute();
        }
        return SolveStatus.Optimal;
    }

    private void Recompute()
    {
        State.ComputeValues();
        leaving.RefreshAll();
        ownWork += 2L * lp.Rows.Values.Length;
    }

    // A cost that moves away from its variable's bound keeps the basis dual feasible.
    private int SafeDirection(int variable, Place place)
    {
        if (place == Place.Basic)
            return 0;
        if (place == Place.AtLower && double.IsFinite(State.Lower[variable]))
            return 1;
        return double.IsFinite(State.Upper[variable]) ? -1 : 0;
    }

    private static Place PlaceOf(BasisStatus status) =>
        status switch
        {
            BasisStatus.Basic => Place.Basic,
            BasisStatus.AtUpper => Place.AtUpper,
            _ => Place.AtLower,
        };
}
