using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace NearOpt.Infrastructure;

/// <summary>
/// Re-solves an LP whose bounds have moved, from a dual feasible basis. A general solver sets itself up again on every
/// call, which takes far longer than the few pivots that a nearby design needs. This is no general solver: whenever it
/// cannot go on it says so, and the configured solver takes over. All its numbers are in the scaled LP's units.
/// </summary>
public sealed class DualSimplex
{
    // Working out the objective takes about as long as a pivot.
    private const int PivotsPerLook = 32;

    private static readonly Termination Lost = Termination.Failure("the simplex has no basis");

    private readonly ScaledLp lp;
    private readonly double perturbation;
    private readonly SimplexState state;
    private readonly LeavingChoice leaving;
    private readonly Pivoting pivoting;
    private ImmutableArray<double> perturbed;
    private bool hasBasis;
    private long ownWork;

    /// <param name="lp">The LP.</param>
    /// <param name="perturbation">
    /// While it pivots, costs move by about this much, so that ties between them do not stall it.
    /// </param>
    public DualSimplex(ScaledLp lp, double perturbation)
    {
        this.lp = lp;
        this.perturbation = perturbation;
        state = new(lp, perturbation);
        leaving = new(state);
        pivoting = new(lp, state, leaving);
    }

    /// <summary>To be set before a basis is given. Which bounds are infinite must then stay so.</summary>
    public Span<double> Lower => state.Lower;

    /// <inheritdoc cref="Lower"/>
    public Span<double> Upper => state.Upper;

    /// <summary>Those of the latest solve.</summary>
    public ReadOnlySpan<double> Values => state.Values;

    /// <summary>The <see cref="Effort"/> spent in its life.</summary>
    public long Work => ownWork + pivoting.Work + state.Factor.Work;

    // Until the values are optimal, it is a lower bound on the cost of any solution.
    private double Objective => TensorPrimitives.Dot(lp.Costs.AsSpan(), state.Values);

    /// <summary>
    /// Takes a solver's basis; null for that of all row activities. False if it is not dual feasible.
    /// </summary>
    public bool Start(Basis? basis)
    {
        Place[] places = basis is null
            ? [.. Enumerable.Repeat(Place.AtLower, lp.Structurals), .. Enumerable.Repeat(Place.Basic, lp.RowCount)]
            : [.. basis.Variables.Concat(basis.Rows).Select(PlaceOf)];
        perturbed = Perturbed(places);
        return Restore(new(places, Arrays.Filled(lp.RowCount, 1f)));
    }

    /// <summary>False if the basis is singular or not dual feasible.</summary>
    public bool Restore(SavedBasis saved)
    {
        if (perturbed.IsDefault)
            perturbed = Perturbed(saved.Places);
        return hasBasis = state.Restore(saved, perturbed);
    }

    /// <summary>The basis that the latest solve reached.</summary>
    public SavedBasis Save() => state.Save();

    /// <summary>
    /// Pivots until it is optimal, infeasible or stopped, and can go on from there. After a failure it needs a basis.
    /// </summary>
    /// <param name="cutoff">It may stop once the objective is proven to be above this.</param>
    /// <param name="limits">Bind this solve.</param>
    /// <param name="overrides">
    /// Is asked at each <see cref="Ray"/>. If it agrees, the bound that cannot be met gives way and the solve goes on,
    /// so that one solve finds many reasons why an LP is infeasible.
    /// </param>
    /// <returns>
    /// If optimal or cut off: a bound that <see cref="PriceOfBound"/> proves, for the unperturbed costs.
    /// </returns>
    public Termination Solve(double cutoff, Limits limits, Func<bool>? overrides = null)
    {
        var workBefore = Work;
        var ending = Iterate(perturbed, cutoff, limits, overrides);
        if (ending.IsOptimal)
            ending = Iterate(lp.Costs, cutoff, limits.Less(Work - workBefore), overrides);
        else if (ending.Limit == SolveLimit.Cutoff && !Price(lp.Costs))
            ending = Lost;
        hasBasis = ending.Reason != SolveStatus.Failed;
        return ending with { Bound = Objective, Work = Work - workBefore };
    }

    /// <summary>How the objective changes with the bound that holds a variable: the lower one if positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriceOfBound(int variable)
    {
        // A wrong sign is noise, which a far bound would blow up.
        var price = state.Reduced[variable];
        var isHeld = (int)state.Places[variable] * price > 0 || state.Lower[variable] == state.Upper[variable];
        return isHeld && Math.Abs(price) > state.DualNoise ? price : 0;
    }

    /// <inheritdoc cref="Pivoting.Ray"/>
    public IEnumerable<(int Variable, double Rate)> Ray() => pivoting.Ray();

    private static Place PlaceOf(BasisStatus status) =>
        status switch
        {
            BasisStatus.Basic => Place.Basic,
            BasisStatus.AtUpper => Place.AtUpper,
            _ => Place.AtLower,
        };

    private Termination Iterate(ImmutableArray<double> costs, double cutoff, Limits limits, Func<bool>? overrides)
    {
        var workBefore = Work;
        if (!hasBasis || !Price(costs))
            return Lost;
        for (var pivots = 1; leaving.Choose() is { } position; pivots++)
        {
            if (pivots % PivotsPerLook == 0 && LimitStruck(cutoff, Work - workBefore, limits) is { } limit)
                return Termination.StoppedBy(limit);
            var obstacle = pivoting.Pivot(position);
            if (obstacle is null && !state.Factor.IsDue)
                continue;

            if (obstacle == SolveStatus.Infeasible && overrides?.Invoke() == true)
            {
                GiveWay(position);
                continue;
            }

            // Bad news counts only when it comes from a fresh factorisation.
            var isFresh = state.Factor.Updates == 0;
            if (isFresh && obstacle == SolveStatus.Infeasible)
                return new(SolveStatus.Infeasible);
            if ((isFresh && obstacle == SolveStatus.Failed && !state.Factor.Tighten()) || !state.Refactorise())
                return Lost;
            Recompute();
        }
        return Termination.Optimal;
    }

    private void GiveWay(int position)
    {
        var variable = state.Basic[position];
        state.Lower[variable] = Math.Min(state.Lower[variable], state.Values[variable]);
        state.Upper[variable] = Math.Max(state.Upper[variable], state.Values[variable]);
        leaving.Refresh(position);
    }

    private SolveLimit? LimitStruck(double cutoff, long spent, Limits limits)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        if (Objective > cutoff)
            return SolveLimit.Cutoff;
        if (limits.IsOutOfTime)
            return SolveLimit.Time;
        return spent > limits.Work ? SolveLimit.Work : null;
    }

    private bool Price(ImmutableArray<double> costs)
    {
        if (!state.Reprice(costs))
            return false;
        Recompute();
        return true;
    }

    private void Recompute()
    {
        state.ComputeValues();
        leaving.RefreshAll();
        ownWork += 2L * lp.Rows.Values.Length;
    }

    private ImmutableArray<double> Perturbed(Place[] places)
    {
        var random = RandomStreams.Create(0, 0);
        double[] costs = [.. lp.Costs];
        for (var j = 0; j < lp.Structurals; j++)
            costs[j] += SafeDirection(j, places[j]) * perturbation * (1 + random.NextDouble());
        return costs.Freeze();
    }

    // A cost that moves away from its variable's bound keeps the basis dual feasible.
    private int SafeDirection(int variable, Place place)
    {
        if (place == Place.Basic)
            return 0;
        if (place == Place.AtLower && double.IsFinite(state.Lower[variable]))
            return 1;
        return double.IsFinite(state.Upper[variable]) ? -1 : 0;
    }
}
