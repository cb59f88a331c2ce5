namespace NearOpt.Solving;

/// <summary>
/// A session whose solver sees the model in the units of a <see cref="Scaling"/>, and whose user does not.
/// </summary>
internal sealed class ScaledSession : ISolverSession
{
    // The usual cost is kept between 1 and this: solvers miss a smaller one, and stumble over a far larger one.
    private const double MostUsualCost = 1024;

    private readonly ISolverSession session;
    private readonly double[] units;
    private readonly List<double> rowFactors;
    private double costFactor;

    public ScaledSession(ISolverBackend solver, LinearModel model, Scaling scaling)
    {
        units = scaling.Units;
        rowFactors = [.. scaling.Rows];
        session = solver.Load(scaling.Apply(model).With(costs: Rescale(model.Costs.AsSpan()).Freeze()));
    }

    public void SetCosts(ReadOnlySpan<double> costs) => session.SetCosts(Rescale(costs));

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        session.SetBounds(variables, Times(lower, variables, PerUnit), Times(upper, variables, PerUnit));

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        session.SetRowBounds(rows, Times(lower, rows, RowFactor), Times(upper, rows, RowFactor));

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        session.AddRow(variables, Times(coefficients, variables, Unit), lower, upper);
        rowFactors.Add(1);
    }

    public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
    {
        request = request with
        {
            Start = Times(request.Start, PerUnit),
            AbsoluteGap = request.AbsoluteGap * costFactor,
            Offset = request.Offset * costFactor,
            Cutoff = request.Cutoff * costFactor,
        };
        var result = session.Solve(request, cancellation);
        return result with
        {
            Values = [.. result.Values.Select(Unscaled)],
            Bound = result.Bound / costFactor,
            RowDuals = Times(result.RowDuals, i => RowFactor(i) / costFactor),
            ReducedCosts = Times(result.ReducedCosts, j => PerUnit(j) / costFactor),
            Ray = Times(result.Ray, result.Status == SolveStatus.Infeasible ? RowFactor : Unit),
        };
    }

    public void Dispose() => session.Dispose();

    private static ImmutableArray<double> Times(ImmutableArray<double> values, Func<int, double> factor) =>
        [.. values.Select((value, position) => value * factor(position))];

    private static double[] Times(ReadOnlySpan<double> values, ReadOnlySpan<int> positions, Func<int, double> factor) =>
        [.. values.ToArray().Zip(positions.ToArray(), (value, position) => value * factor(position))];

    // The costs keep their geometric mean, which the caller has chosen, unless its units have misled it.
    private double[] Rescale(ReadOnlySpan<double> costs)
    {
        double[] scaled = [.. costs.ToArray().Zip(units, (cost, unit) => cost * unit)];
        var meanPower = units.Where((_, j) => scaled[j] != 0).Select(Math.ILogB).DefaultIfEmpty().Average();
        var usual = CostUnit.Guess(scaled);
        var factor = Math.Clamp(Math.Pow(2, -meanPower), 1 / usual, MostUsualCost / usual);
        costFactor = Math.ScaleB(1, (int)Math.Round(Math.Log2(factor)));
        return [.. scaled.Select(cost => cost * costFactor)];
    }

    // A large unit would turn what rounding leaves of a zero into a value that breaks its bound.
    private double Unscaled(double value, int variable) =>
        units[variable] > 1 && Math.Abs(value) < Tolerances.SumRounding ? 0 : value * units[variable];

    private double Unit(int variable) => units[variable];

    private double PerUnit(int variable) => 1 / units[variable];

    private double RowFactor(int row) => rowFactors[row];
}
