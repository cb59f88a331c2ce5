using System.Runtime.InteropServices;

namespace NearOpt.Studies;

/// <summary>
/// All scenarios as one model whose objective is the worst regret, so that nothing after it knows of scenarios.
/// </summary>
/// <remarks>
/// The plain form minimises <c>t</c>, with <c>regret(s) ≤ t</c> for each scenario. Here <c>t</c> is written as
/// <c>prices·design + rest / scale + constant</c>, where the prices are the design's mean costs as shares of the
/// optima. So the design keeps its costs for the methods that read them, and a solver sees numbers of the files' own
/// size. </remarks>
internal sealed class ScenarioStack
{
    private const string RestName = "[]worst_dispatch_cost";

    private readonly double[] prices;
    private readonly double scale;
    private readonly double constant;
    private readonly int rest;

    /// <param name="set">The scenarios.</param>
    /// <param name="optima">The optimum of each.</param>
    public ScenarioStack(ScenarioSet set, IEnumerable<double> optima)
    {
        Set = set;
        Regrets = [.. optima.Zip(Scenarios, (optimum, own) => new Regret(optimum, own.Model.Sense, set.IsAbsolute))];
        var costs = Scenarios.Zip(Regrets, (scenario, regret) => new SolverCost(scenario, regret)).ToList();
        prices = [.. set.Shared.Select((_, k) => costs.Average(cost => cost.OfShared(k) / cost.Unit))];
        scale = costs.Max(cost => cost.Unit);
        constant = -costs.Average(cost => cost.Optimum / cost.Unit);

        var rows = new StackedRows(set);
        Columns = rows.Columns;
        prices.CopyTo(CollectionsMarshal.AsSpan(rows.Draft.Costs));
        rest = rows.Draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, 1 / scale, name: RestName);
        foreach (var (cost, columns) in costs.Zip(Columns))
            AddRegretRow(rows.Draft, cost, columns);
        Model = rows.Build().With(constant: constant);
    }

    public ScenarioSet Set { get; }

    public ImmutableArray<Scenario> Scenarios => Set.Scenarios;

    /// <summary>How each scenario measures it.</summary>
    public ImmutableArray<Regret> Regrets { get; }

    /// <inheritdoc cref="StackedRows.Columns"/>
    public ImmutableArray<ImmutableArray<int>> Columns { get; }

    public LinearModel Model { get; }

    public bool IsShared(int column) => column < prices.Length;

    /// <summary>A solution of the stack as a solution of each scenario.</summary>
    public double[][] Split(IReadOnlyList<double> values) =>
        [.. Columns.Select(columns => columns.Select(column => values[column]).ToArray())];

    /// <summary>Each scenario's own objective in a solution of the stack.</summary>
    public ImmutableArray<double> CostsOf(IReadOnlyList<double> values) =>
        [.. Scenarios.Zip(Split(values), (scenario, own) => scenario.Objective.ValueOf(own))];

    /// <summary>From solutions with one design, the stack's solution whose objective is their worst regret.</summary>
    public double[] Join(IReadOnlyList<double[]> solutions)
    {
        var values = new double[Model.VariableCount];
        foreach (var (columns, own) in Columns.Zip(solutions))
        {
            for (var j = 0; j < own.Length; j++)
                values[columns[j]] = own[j];
        }
        var worst = Regrets.Zip(CostsOf(values), (regret, cost) => regret.Of(cost)).Max();
        values[rest] = scale * (worst - constant - prices.Select((price, k) => price * values[k]).Sum());
        return values;
    }

    // (cost − optimum) / unit ≤ t, times the unit.
    private void AddRegretRow(ModelDraft draft, SolverCost cost, ImmutableArray<int> columns)
    {
        foreach (var (column, own) in columns.Zip(cost.Scenario.Objective.SolverCosts))
        {
            var coefficient = IsShared(column) ? own - cost.Unit * prices[column] : own;

            // Where a price cancels a cost, rounding would leave a coefficient that only upsets the solver.
            if (Math.Abs(coefficient) > Tolerances.Rounding * Math.Abs(own))
                draft.AddTerm(column, coefficient);
        }
        draft.AddTerm(rest, -cost.Unit / scale);
        draft.EndRow(double.NegativeInfinity, cost.Optimum + cost.Unit * constant, cost.Scenario.Qualify("regret"));
    }

    /// <summary>
    /// A scenario's objective in the solver's form: minimised, without constants, of a workable size.
    /// </summary>
    private sealed record SolverCost(Scenario Scenario, Regret Regret)
    {
        public double Optimum => Scenario.Objective.ToSolver(Regret.Optimum);

        public double Unit => Math.Abs(Scenario.Objective.PaidToSolver(Regret.Unit));

        public double OfShared(int k) => Scenario.Objective.SolverCosts[Scenario.Design[k]];
    }
}
