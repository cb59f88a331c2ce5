namespace NearOpt.Solving;

/// <summary>
/// Outer approximation with integers (Duran and Grossmann, 1986). The master MILP chooses the integers. With those
/// held, LPs find the best solution and its tangents, after which the master knows that choice's true worth. Without
/// parabolas one round is usual, whose LP rids the solution of what leaks through big-Ms.
/// </summary>
internal sealed class IntegerRounds(LinearModel model, OuterApproximation master, SolveRequest request, Limits limits)
{
    // A round mostly settles one choice of integers for good, and a handful are usual.
    private const int MostRounds = 200;

    private readonly HashSet<string> tried = [];
    private ImmutableArray<double> incumbent = [];
    private double? bound;

    private double IncumbentValue => incumbent.IsEmpty ? double.PositiveInfinity : ValueOf(incumbent);

    public SolveResult Run()
    {
        for (var round = 0; round < MostRounds && !limits.IsOutOfTime; round++)
        {
            var start = incumbent.IsEmpty ? request.Start : incumbent;
            var chosen = master.Solve(model, request with { Start = start }, limits);
            if (chosen.Values.IsEmpty || chosen.Status is not (SolveStatus.Optimal or SolveStatus.LimitReached))
                return incumbent.IsEmpty ? Priced(chosen) : Unfinished();

            var hasLearnt = LearnFrom(chosen);
            if (Conclude(chosen) is { } result)
                return result;

            // No tangent explains the master's better value. If a big-M has leaked, the caller must see that.
            if (!hasLearnt)
                return Priced(chosen);
        }
        return Unfinished();
    }

    // False if the master has gained no tangent.
    private bool LearnFrom(SolveResult chosen)
    {
        bound = chosen.Bound;
        var before = master.Tangents.All.Count;
        master.Tangents.Separate(chosen.Values);
        if (tried.Add(ChoiceIn(chosen.Values)))
            SolveWithIntegersOf(chosen.Values);
        return master.Tangents.All.Count > before;
    }

    // Null while another round may bring more.
    private SolveResult? Conclude(SolveResult chosen)
    {
        if (incumbent.IsEmpty)
            return null;
        var gap = Math.Max(0, IncumbentValue - ValueOf(chosen.Values));
        if (gap <= Tolerances.Noise * Math.Max(1, Math.Abs(IncumbentValue)))
            return new(chosen.Status)
            {
                Limit = chosen.Limit,
                Values = incumbent,
                Bound = bound + gap,
            };
        return gap <= request.AbsoluteGap || chosen.Status == SolveStatus.LimitReached
            ? new(chosen.Status)
            {
                Limit = chosen.Limit,
                Values = incumbent,
                Bound = bound,
            }
            : null;
    }

    private SolveResult Priced(SolveResult result) => result with { Values = master.Tangents.Priced(result.Values) };

    private SolveResult Unfinished() =>
        new(SolveStatus.LimitReached)
        {
            Limit = limits.IsOutOfTime ? SolveLimit.Time : SolveLimit.Work,
            Values = incumbent,
            Bound = bound,
        };

    private double ValueOf(ImmutableArray<double> values) =>
        model.Costs.Zip(values, (cost, value) => cost * value).Sum();

    private string ChoiceIn(ImmutableArray<double> values) =>
        string.Join(' ', values.Where((_, j) => model.IsInteger[j]).Select(value => (long)Math.Round(value)));

    // A master that has used up the time has no solution without this.
    private void SolveWithIntegersOf(ImmutableArray<double> values)
    {
        var held = model.With(lower: Held(model.Lower), upper: Held(model.Upper)).Relaxed();
        using var subproblem = master.For(held);
        var result = subproblem.Refine(held, new(), limits.WithGrace());
        if (result.Status == SolveStatus.Optimal && ValueOf(result.Values) < IncumbentValue)
            incumbent = result.Values;

        ImmutableArray<double> Held(ImmutableArray<double> bounds) =>
            [.. bounds.Select((own, j) => model.IsInteger[j] ? Math.Round(values[j]) : own)];
    }
}
