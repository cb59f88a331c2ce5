namespace NearOpt.Reporting;

/// <summary>Chooses each stored solution's share. Each aim only settles the ties of those before it.</summary>
internal static class MixFinder
{
    /// <summary>The best single solution, for a model with integers; null if none meets the conditions.</summary>
    public static double[]? Pick(
        List<AlternativeRow> rows,
        IReadOnlyList<Condition> conditions,
        IReadOnlyList<Aim> aims
    )
    {
        var best = rows.FindAll(row => conditions.All(condition => condition.HoldsIn(row)));
        if (best.Count == 0)
            return null;
        foreach (var aim in aims)
        {
            var least = best.Min(aim.LossIn);
            best = best.FindAll(row => aim.LossIn(row) <= least + 1e-9 * Math.Max(1, Math.Abs(least)));
        }
        return [.. rows.Select(row => row.Id == best[0].Id ? 1.0 : 0)];
    }

    /// <summary>The best mix, from an LP with one variable per solution; null if none meets the conditions.</summary>
    /// <exception cref="PluginException">The solver failed.</exception>
    public static double[]? Mix(
        List<AlternativeRow> rows,
        IReadOnlyList<Condition> conditions,
        IReadOnlyList<Aim> aims,
        ISolverBackend solver,
        CancellationToken cancellation
    )
    {
        var builder = new ModelBuilder();
        Variable[] shares = [.. rows.Select((_, k) => builder.AddVariable(FormattableString.Invariant($"share{k}")))];
        builder.Add(LinearExpression.Sum(shares).EqualTo(1));
        foreach (var condition in conditions)
        {
            // Centred on the bound, a row's error counts against the bound's size and not against the solutions'.
            foreach (
                var (bound, sign) in new[] { (condition.Max, 1), (condition.Min, -1) }.Where(side =>
                    double.IsFinite(side.Item1)
                )
            )
                builder.Add(
                    Weigh(row => sign * (condition.Quantity.ValueIn(row) - bound), Math.Max(1, Math.Abs(bound))) <= 0
                );
        }
        double[]? best = null;
        foreach (var aim in aims)
        {
            var (least, most) = (rows.Min(aim.LossIn), rows.Max(aim.LossIn));
            var unit = Math.Max(most - least, 1e-9 * Math.Max(1, Math.Abs(most)));
            var loss = Weigh(row => aim.LossIn(row) - least, unit);
            using var session = solver.Load(builder.Minimize(loss).Build());
            var result = session.Solve(new(), cancellation);
            if (result.Status != SolveStatus.Optimal)
            {
                return best is not null || result.Status is SolveStatus.Infeasible or SolveStatus.InfeasibleOrUnbounded
                    ? best
                    : throw HostSide.PluginFault(
                        $"The solver could not find a mix (status {result.Status}). {result.Message}".TrimEnd()
                    );
            }
            double[] found = [.. result.Values.Select(share => share > 1e-12 ? share : 0)];
            var total = found.Sum();
            best = Array.ConvertAll(found, share => share / total);
            builder.Add(loss <= rows.Zip(best).Sum(pair => pair.Second * (aim.LossIn(pair.First) - least)) / unit);
        }
        return best;

        LinearExpression Weigh(Func<AlternativeRow, double> value, double unit) =>
            LinearExpression.Sum(rows.Select((row, k) => value(row) / unit * shares[k]));
    }
}
