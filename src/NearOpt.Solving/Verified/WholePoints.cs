namespace NearOpt.Solving;

/// <summary>What becomes of a MILP's point once its integers are exactly whole.</summary>
internal static class WholePoints
{
    /// <summary>The best values for the rest, which is an LP; null if it has none. They still need verifying.</summary>
    public static double[]? Complete(LinearModel model, double[] values, ISolverBackend solver, Limits limits)
    {
        if (!values.All(double.IsFinite))
            return null;
        var rest = model.With(lower: [.. model.Lower.Select(Held)], upper: [.. model.Upper.Select(Held)]);
        using var session = solver.Load(rest.Relaxed());
        var result = session.Solve(new(), limits.WithGrace());
        return result.Status == SolveStatus.Optimal ? Verifier.Tidy(model, result.Values.AsSpan()) : null;

        double Held(double bound, int j) => model.IsInteger[j] ? Math.Round(values[j]) : bound;
    }

    /// <summary>
    /// For each row that fails with the integers rounded: its free integer with the largest coefficient, and the step
    /// of that integer that would help.
    /// </summary>
    public static IEnumerable<(int Variable, int Step)> Leaks(LinearModel model, double[] values)
    {
        var rows = model.Rows;
        for (var i = 0; i < model.RowCount; i++)
        {
            if (Verifier.Holds(model, i, values, out var activity))
                continue;
            var free = Enumerable.Range(rows.Starts[i], rows.ColumnsOf(i).Length).Where(IsFreeInteger).ToList();
            if (free.Count == 0)
                continue;
            var largest = free.MaxBy(k => Math.Abs(rows.Values[k]));
            var mustFall = activity > model.RowUpper[i];
            yield return (rows.Columns[largest], mustFall == rows.Values[largest] > 0 ? -1 : 1);
        }

        bool IsFreeInteger(int k) =>
            model.IsInteger[rows.Columns[k]] && model.Lower[rows.Columns[k]] < model.Upper[rows.Columns[k]];
    }
}
