using Google.OrTools.LinearSolver;
using Column = Google.OrTools.LinearSolver.Variable;
using Row = Google.OrTools.LinearSolver.Constraint;

namespace NearOpt.Solvers.OrTools;

/// <summary>A model inside an OR-Tools solver: its changes, and the numbers of the last solve.</summary>
internal sealed class LoadedModel
{
    // SCIP's infinity, the smallest that any of these solvers uses.
    private const double InfiniteBound = 1e20;

    private readonly Solver solver;
    private readonly Column[] columns;
    private readonly List<Row> rows = [];
    private readonly double[] costs;
    private readonly ImmutableArray<bool> isInteger;

    public LoadedModel(Solver solver, LinearModel model)
    {
        this.solver = solver;
        isInteger = model.IsInteger;
        HasIntegers = model.HasIntegers;
        columns = new Column[model.VariableCount];
        costs = new double[model.VariableCount];
        for (var j = 0; j < columns.Length; j++)
            columns[j] = solver.MakeVar(model.Lower[j], model.Upper[j], model.IsInteger[j], "");
        for (var i = 0; i < model.RowCount; i++)
            AddRow(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i), model.RowLower[i], model.RowUpper[i]);
        SetCosts(model.Costs.AsSpan());

        // CLP gives up on a matrix without entries. This row binds nothing, and is not one of the model's.
        if (model.Rows.Values.IsEmpty && columns.Length > 0)
            solver.MakeConstraint(double.NegativeInfinity, double.PositiveInfinity, "").SetCoefficient(columns[0], 1);
    }

    public bool HasIntegers { get; }

    public ReadOnlySpan<double> Costs => costs;

    public void SetOffset(double offset)
    {
        // Any change makes a solver start afresh.
        if (offset != solver.Objective().Offset())
            solver.Objective().SetOffset(offset);
    }

    public void SetCosts(ReadOnlySpan<double> newCosts)
    {
        var objective = solver.Objective();
        for (var j = 0; j < columns.Length; j++)
        {
            if (newCosts[j] == costs[j])
                continue;
            costs[j] = newCosts[j];
            objective.SetCoefficient(columns[j], costs[j]);
        }
    }

    public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (var k = 0; k < variables.Length; k++)
            columns[variables[k]].SetBounds(lower[k], upper[k]);
    }

    public void SetRowBounds(ReadOnlySpan<int> positions, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (var k = 0; k < positions.Length; k++)
            rows[positions[k]].SetBounds(lower[k], upper[k]);
    }

    public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        var row = solver.MakeConstraint(lower, upper, "");
        for (var k = 0; k < variables.Length; k++)
            row.SetCoefficient(columns[variables[k]], coefficients[k]);
        rows.Add(row);
    }

    public void SetRelaxed(bool isRelaxed)
    {
        for (var j = 0; j < columns.Length; j++)
            columns[j].SetInteger(isInteger[j] && !isRelaxed);
    }

    /// <summary>An empty point takes the last one back.</summary>
    public void SetStart(ImmutableArray<double> point) =>
        solver.SetHint(point.IsEmpty ? [] : new MPVariableVector(columns), [.. point]);

    public SolveResult ReadPoint(SolveStatus status) =>
        new(status)
        {
            Values = [.. columns.Select(column => column.SolutionValue())],
            Bound = HasIntegers ? DualBound() : null,
        };

    public SolveResult ReadOptimumWithDuals() =>
        ReadPoint(SolveStatus.Optimal) with
        {
            RowDuals = [.. rows.Select(row => row.DualValue())],
            ReducedCosts = [.. columns.Select(column => column.ReducedCost())],
        };

    /// <summary>Infinite for a result without a point.</summary>
    public double CostOf(SolveResult result) =>
        result.Values.IsEmpty ? double.PositiveInfinity : result.Values.Select((value, j) => value * costs[j]).Sum();

    private double? DualBound()
    {
        var bound = solver.Objective().BestBound();
        return Math.Abs(bound) < InfiniteBound ? bound - solver.Objective().Offset() : null;
    }
}
