namespace NearOpt.Reporting;

/// <summary>Chooses each stored solution's share. Each aim only settles the ties of those before it.</summary>
internal sealed class MixFinder(List<AlternativeRow> rows, IReadOnlyList<Condition> conditions, IReadOnlyList<Aim> aims)
{
    // Values that differ by less than this share of their size differ by rounding alone.
    private const double TieShare = 1e-9;

    // A smaller share is what the simplex leaves of a zero, and not worth reading a solution for.
    private const double LeastShare = 1e-12;

    /// <summary>The best single solution, for a model with integers; null if none meets the conditions.</summary>
    public double[]? Pick()
    {
        var best = rows.FindAll(row => conditions.All(condition => condition.HoldsIn(row)));
        if (best.Count == 0)
            return null;
        foreach (var aim in aims)
        {
            var least = best.Min(aim.LossIn);
            best = best.FindAll(row => aim.LossIn(row) <= least + TieAt(least));
        }
        return [.. rows.Select(row => row.Id == best[0].Id ? 1.0 : 0)];
    }

    /// <summary>The best mix, from an LP with one variable per solution; null if none meets the conditions.</summary>
    /// <exception cref="PluginException">The solver failed.</exception>
    public double[]? Mix(ISolverBackend solver, CancellationToken cancellation)
    {
        var builder = new ModelBuilder();
        Variable[] shares = [.. rows.Select((_, k) => builder.AddVariable(Invariant.Text($"share{k}")))];
        builder.Add(LinearExpression.Sum(shares).EqualTo(1));
        foreach (var condition in conditions)
        {
            if (double.IsFinite(condition.Max))
                builder.Add(Weigh(shares, Excesses(condition.Quantity, condition.Max)) <= 0);
            if (double.IsFinite(condition.Min))
                builder.Add(Weigh(shares, Excesses(condition.Quantity, condition.Min)) >= 0);
        }

        double[]? best = null;
        foreach (var losses in aims.Select(ScaledLosses))
        {
            var loss = Weigh(shares, losses);
            using var session = solver.Load(builder.Minimize(loss).Build());
            var result = session.Solve(new(), cancellation);
            if (result.Status != SolveStatus.Optimal)
                return best ?? NoMix(result);
            best = Normalised(result.Values);
            builder.Add(loss <= best.Zip(losses, (share, own) => share * own).Sum());
        }
        return best;
    }

    /// <summary>A solver's shares without near-zeros, so that they sum to 1.</summary>
    public static double[] Normalised(ImmutableArray<double> shares)
    {
        double[] kept = [.. shares.Select(share => share > LeastShare ? share : 0)];
        var total = kept.Sum();
        return Array.ConvertAll(kept, share => share / total);
    }

    private static double TieAt(double value) => TieShare * Math.Max(1, Math.Abs(value));

    private static LinearExpression Weigh(Variable[] shares, double[] values) =>
        LinearExpression.Sum(values.Zip(shares, (value, share) => value * share));

    private static double[]? NoMix(SolveResult result)
    {
        if (result.Status is SolveStatus.Infeasible or SolveStatus.InfeasibleOrUnbounded)
            return null;
        var message = $"The solver could not find a mix (status {result.Status}). {result.Message}";
        throw HostSide.PluginFault(message.TrimEnd());
    }

    // Centred on the bound, a row's error counts against the bound's size and not against the solutions'.
    private double[] Excesses(Quantity quantity, double bound) =>
        [.. rows.Select(row => (quantity.ValueIn(row) - bound) / Math.Max(1, Math.Abs(bound)))];

    // From 0 to 1, where the solver's absolute tolerances suit them.
    private double[] ScaledLosses(Aim aim)
    {
        var least = rows.Min(aim.LossIn);
        var most = rows.Max(aim.LossIn);
        var unit = Math.Max(most - least, TieAt(most));
        return [.. rows.Select(row => (aim.LossIn(row) - least) / unit)];
    }
}
