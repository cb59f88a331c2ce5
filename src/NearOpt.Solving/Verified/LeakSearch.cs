namespace NearOpt.Solving;

/// <summary>
/// Solves a MILP whose <see cref="BigM"/> rows have misled the solver. Any true solution caps the cost, which mostly
/// lets the coefficients be tightened, and the solver tries again. Where a row still leaks, the search branches on its
/// integer, since a fixed one cannot leak.
/// </summary>
internal sealed class LeakSearch(LinearModel model, ISolverBackend solver, SolveRequest request, Limits limits)
{
    // Branching takes exponential time at worst. Beyond this the answer is left unproven.
    private const int MostNodes = 500;

    private readonly Stack<(LinearModel Model, double Bound)> open = [];
    private double[]? incumbent;
    private SolveLimit struck;
    private double leastClosedBound = double.PositiveInfinity;

    private double IncumbentCost => incumbent is null ? double.PositiveInfinity : CostOf(incumbent);

    /// <summary>Whether a result shows a leak, or has no point where one may be the cause.</summary>
    public static bool IsNeeded(LinearModel model, SolveResult result)
    {
        if (!model.HasIntegers)
            return false;
        return result.Values.IsEmpty
            ? result.Status != SolveStatus.LimitReached && BigM.In(model).Exists(entry => entry.IsSevere)
            : WholePoints.Leaks(model, [.. result.Values]).Any();
    }

    /// <summary>A result whose rows hold with the integers rounded; the solver's own if none is found.</summary>
    public SolveResult Improve(SolveResult first)
    {
        Visit(model, first, double.NegativeInfinity);
        var hasTightened = false;
        for (var nodes = 0; nodes < MostNodes && !limits.IsOutOfTime; nodes++)
        {
            if (!hasTightened && incumbent is not null)
            {
                hasTightened = true;
                RestartIfTighter();
            }
            if (!open.TryPop(out var node))
                break;
            if (CannotImprove(node.Bound))
                Close(node.Bound);
            else
                Visit(node.Model, Solve(node.Model), node.Bound);
        }
        if (incumbent is null)
            return first;

        var bound = open.Select(node => node.Bound).Append(leastClosedBound).Append(IncumbentCost).Min();
        if (open.Count > 0 && struck == SolveLimit.None)
            struck = limits.IsOutOfTime ? SolveLimit.Time : SolveLimit.Nodes;
        return new(struck == SolveLimit.None ? SolveStatus.Optimal : SolveStatus.LimitReached)
        {
            Limit = struck,
            Values = incumbent.Freeze(),
            Bound = double.IsFinite(bound) ? bound : null,
        };
    }

    private void RestartIfTighter()
    {
        var tighter = model.Tightened(IncumbentCost);
        if (ReferenceEquals(tighter, model) || struck != SolveLimit.None)
            return;
        open.Clear();
        open.Push((tighter, double.NegativeInfinity));
        leastClosedBound = double.PositiveInfinity;
    }

    private void Visit(LinearModel node, SolveResult result, double bound)
    {
        if (result.Status == SolveStatus.LimitReached)
            struck = result.Limit;
        var isRelaxed = IsNeeded(node, result) && result.Values.IsEmpty;
        if (isRelaxed)
            result = Solve(node.Relaxed());

        double[] values = [.. result.Values];
        if (result.Status == SolveStatus.Optimal || result.Bound is not null)
            bound = Math.Max(bound, result.Bound ?? CostOf(values));
        if (values.Length == 0)
        {
            Close(result.Status == SolveStatus.LimitReached ? bound : double.PositiveInfinity);
            return;
        }

        var leaks = WholePoints.Leaks(node, values).DistinctBy(leak => leak.Variable).ToList();
        SeekIncumbent(node, values, leaks);
        if (isRelaxed && leaks.Count == 0)
            leaks.Add((BigM.In(node).First(entry => entry.IsSevere).Variable, 1));
        if (leaks.Count == 0 || result.Status != SolveStatus.Optimal || CannotImprove(CostOf(values)))
            Close(bound);
        else
            Branch(node, leaks[0].Variable, Math.Round(values[leaks[0].Variable]), leaks[0].Step, bound);
    }

    // The point as it is, or else with its leaks shut, or else with the integers that they pass switched.
    private void SeekIncumbent(LinearModel node, double[] values, List<(int Variable, int Step)> leaks)
    {
        if (Offer(Verifier.Tidy(node, values)))
            return;
        Offer(WholePoints.Complete(node, values, solver, limits));
        if (incumbent is not null)
            return;
        double[] switched = [.. values];
        foreach (var (variable, step) in leaks)
            switched[variable] += step;
        Offer(WholePoints.Complete(node, switched, solver, limits));
    }

    // The side that stops the leak comes first, because it leads to a solution soonest.
    private void Branch(LinearModel node, int variable, double value, int step, double bound)
    {
        PushBeyond(-step);
        Push(value, value);
        PushBeyond(step);

        void PushBeyond(int side) =>
            Push(side > 0 ? value + 1 : node.Lower[variable], side > 0 ? node.Upper[variable] : value - 1);

        void Push(double lower, double upper)
        {
            if (lower > upper)
                return;
            var child = node.With(
                lower: node.Lower.SetItem(variable, lower),
                upper: node.Upper.SetItem(variable, upper)
            );
            open.Push((child, bound));
        }
    }

    private bool Offer(double[]? values)
    {
        if (values is null || Verifier.FaultOf(model, values) is not null)
            return false;
        if (CostOf(values) < IncumbentCost)
            incumbent = values;
        return true;
    }

    private bool CannotImprove(double bound) =>
        incumbent is not null
        && IncumbentCost - bound
            <= Math.Max(request.AbsoluteGap ?? Tolerances.Verification, Tolerances.MipGap * Math.Abs(IncumbentCost));

    private void Close(double bound) => leastClosedBound = Math.Min(leastClosedBound, bound);

    private double CostOf(double[] values) => model.Costs.Zip(values, (cost, value) => cost * value).Sum();

    private SolveResult Solve(LinearModel node)
    {
        using var session = solver.Load(node);
        return session.Solve(request with { Start = [], Basis = null }, limits);
    }
}
