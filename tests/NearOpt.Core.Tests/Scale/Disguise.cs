namespace NearOpt.Core.Tests;

/// <summary>The ways to restate a model that leave its region as it is.</summary>
internal enum Restatement
{
    Rows,
    Columns,
    Costs,
    Constant,
    Penalties,
    FixedVariable,
}

/// <summary>A restated model, and the way from the plain model's figures to its own.</summary>
/// <param name="Model">Begins with the plain model's variables.</param>
internal sealed record Disguise(LinearModel Model)
{
    private const int MostPower = 6;
    private const double Large = 1e9;

    /// <summary>What each of the plain model's variables is multiplied by; empty for 1.</summary>
    public double[] Factors { get; private init; } = [];

    public double CostFactor { get; private init; } = 1;

    public double AddedCost { get; private init; }

    public static Disguise Of(LinearModel model, Restatement kind, Random random) =>
        kind switch
        {
            Restatement.Rows => ScaleRows(model, [.. model.RowLower.Select(_ => Power(random))]),
            Restatement.Columns => ScaleColumns(model, [.. model.IsInteger.Select(whole => whole ? 1 : Power(random))]),
            Restatement.Costs => ScaleCosts(model, Power(random) * Power(random)),
            Restatement.Constant => new(model.With(constant: model.Constant + Large)) { AddedCost = Large },
            Restatement.Penalties => AddPenalties(model),
            _ => AddFixedVariable(model),
        };

    /// <summary>With its rows, its continuous variables and its costs all rescaled.</summary>
    public static Disguise OfAll(LinearModel model, Func<double> nextFactor)
    {
        var rows = ScaleRows(model, [.. model.RowLower.Select(_ => nextFactor())]);
        var columns = ScaleColumns(rows.Model, [.. model.IsInteger.Select(whole => whole ? 1 : nextFactor())]);
        return ScaleCosts(columns.Model, nextFactor()) with { Factors = columns.Factors };
    }

    public double FactorOf(int variable) => Factors.Length > 0 ? Factors[variable] : 1;

    /// <summary>A plain solution in this model's terms. Added variables are at their lower bounds.</summary>
    public double[] Restate(IReadOnlyList<double> values) =>
        [.. values.Select((value, j) => value * FactorOf(j)), .. Model.Lower.Skip(values.Count)];

    private static double Power(Random random) => Math.Pow(10, random.Next(-MostPower, MostPower + 1));

    private static ImmutableArray<double> Times(ImmutableArray<double> values, IEnumerable<double> factors) =>
        [.. values.Zip(factors, (value, factor) => value * factor)];

    private static SparseMatrix Times(SparseMatrix rows, IEnumerable<double> factors) =>
        Matrices.FromRows([.. rows.Starts], [.. rows.Columns], [.. Times(rows.Values, factors)]);

    private static Disguise ScaleRows(LinearModel model, double[] factors)
    {
        var perEntry = factors.SelectMany((factor, i) => Enumerable.Repeat(factor, model.Rows.ColumnsOf(i).Length));
        var rows = Times(model.Rows, perEntry);
        return new(
            model.With(rows: rows, rowLower: Times(model.RowLower, factors), rowUpper: Times(model.RowUpper, factors))
        );
    }

    private static Disguise ScaleColumns(LinearModel model, double[] factors)
    {
        var scaled = model.With(
            costs: Times(model.Costs, factors.Select(factor => 1 / factor)),
            lower: Times(model.Lower, factors),
            upper: Times(model.Upper, factors),
            rows: Times(model.Rows, model.Rows.Columns.Select(j => 1 / factors[j]))
        );
        return new(scaled) { Factors = factors };
    }

    private static Disguise ScaleCosts(LinearModel model, double factor) =>
        new(model.With(costs: [.. model.Costs.Select(cost => cost * factor)], constant: model.Constant * factor))
        {
            CostFactor = factor,
        };

    // Every row may be broken either way, at a price that no budget here can pay.
    private static Disguise AddPenalties(LinearModel model)
    {
        var draft = new ModelDraft(model.With(rowNames: [], rowLower: [], rowUpper: [], rows: Models.Empty.Rows));
        for (var i = 0; i < model.RowCount; i++)
        {
            draft.AddTerms(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i));
            foreach (var sign in new[] { 1, -1 })
                draft.AddTerm(
                    draft.AddVariable(
                        0,
                        double.PositiveInfinity,
                        Objective.Sign(model) * Large,
                        name: $"miss{sign}_{i}"
                    ),
                    sign
                );
            draft.EndRow(model.RowLower[i], model.RowUpper[i]);
        }
        return new(draft.Build().With(sense: model.Sense, constant: model.Constant));
    }

    private static Disguise AddFixedVariable(LinearModel model)
    {
        var draft = new ModelDraft(model);
        draft.AddVariable(Large, Large, cost: 1, name: "old");
        return new(draft.Build().With(sense: model.Sense, constant: model.Constant)) { AddedCost = Large };
    }
}
