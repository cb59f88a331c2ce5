namespace NearOpt.Solving;

/// <summary>A model without its integrality and its choices, over which sums are maximised.</summary>
/// <param name="model">Linear.</param>
/// <param name="indicators">Each counts while its binary is held at the value that switches it on.</param>
/// <param name="solver">Loads the model when it is first needed.</param>
/// <param name="limits">Bind all solves together.</param>
internal sealed class Relaxation(
    LinearModel model,
    ImmutableArray<IndicatorRow> indicators,
    ISolverBackend solver,
    Limits limits
) : IDisposable
{
    private readonly ILookup<(int Binary, bool Value), int> switchedOn = Enumerable
        .Range(0, indicators.Length)
        .ToLookup(k => (indicators[k].Binary, indicators[k].ActiveWhen));

    private ISolverSession? loaded;

    private ISolverSession Session => loaded ??= Load();

    /// <summary>Infinite if the solver proves no limit, and zero if there is no solution.</summary>
    public double Most(Excess excess)
    {
        var size = excess.Values.Max(Math.Abs);
        var costs = new double[model.VariableCount];
        foreach (var (variable, coefficient) in excess.Columns.Zip(excess.Values))
            costs[variable] = -coefficient / size;
        Session.SetCosts(costs);

        var result = excess.While is { } held ? SolveWhile(held.Binary, held.Value) : SolveWithout(excess.Zeros);
        return result.Status switch
        {
            SolveStatus.Optimal => excess.Columns.Zip(excess.Values, (j, value) => value * result.Values[j]).Sum()
                - excess.Level,
            SolveStatus.Infeasible => 0,
            _ => double.PositiveInfinity,
        };
    }

    public void Dispose() => loaded?.Dispose();

    private ISolverSession Load()
    {
        var draft = new ModelDraft(model);
        foreach (var row in indicators)
        {
            draft.AddTerms(row.Columns.AsSpan(), row.Values.AsSpan());
            draft.EndRow(double.NegativeInfinity, double.PositiveInfinity);
        }
        return solver.Load(draft.Build().Relaxed());
    }

    private SolveResult SolveWithout(IEnumerable<int> variables)
    {
        int[] zeros = [.. variables.Distinct().Order()];
        double[] lower = [.. zeros.Select(j => model.Lower[j])];
        double[] upper = [.. zeros.Select(j => model.Upper[j])];
        if (lower.Any(bound => bound > 0) || upper.Any(bound => bound < 0))
            return new(SolveStatus.Infeasible);
        Session.SetBounds(zeros, new double[zeros.Length], new double[zeros.Length]);
        var result = Solve();
        Session.SetBounds(zeros, lower, upper);
        return result;
    }

    private SolveResult SolveWhile(int binary, bool value)
    {
        var level = value ? 1.0 : 0;
        if (level < model.Lower[binary] || level > model.Upper[binary])
            return new(SolveStatus.Infeasible);
        int[] active = [.. switchedOn[(binary, value)]];
        int[] rows = [.. active.Select(k => model.RowCount + k)];
        Session.SetBounds([binary], [level], [level]);
        Session.SetRowBounds(
            rows,
            [.. active.Select(k => indicators[k].Lower)],
            [.. active.Select(k => indicators[k].Upper)]
        );
        var result = Solve();
        Session.SetBounds([binary], [model.Lower[binary]], [model.Upper[binary]]);
        Session.SetRowBounds(
            rows,
            Arrays.Filled(rows.Length, double.NegativeInfinity),
            Arrays.Filled(rows.Length, double.PositiveInfinity)
        );
        return result;
    }

    // Presolve can call an unbounded LP infeasible, and a big-M of zero would then cut solutions off.
    private SolveResult Solve()
    {
        var result = Session.Solve(new() { Algorithm = LpAlgorithm.PrimalSimplex }, limits);
        return result.Status is SolveStatus.Optimal or SolveStatus.Unbounded
            ? result
            : Session.Solve(new() { FromScratch = true, Careful = true }, limits);
    }
}
