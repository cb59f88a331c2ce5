namespace NearOpt.Core.Tests;

internal sealed class PresolveTests
{
    [Test]
    public void A_reduced_model_has_the_same_optimum_and_restores_a_whole_solution([Values] bool unstructured)
    {
        var eliminated = 0;
        foreach (var seed in Enumerable.Range(1, 40).Where(seed => seed % 5 != 0))
        {
            var plain = unstructured ? RandomModels.Unstructured(seed) : RandomModels.Expansion(seed, 6);
            var model = WithAccounting(plain, new(seed));
            var reduction = new Reduction(model, kept: [0, 1]);

            var reduced = Regions.OptimumOf(reduction.Model);
            double[] values = [.. reduced.Values];
            reduction.Restore(values);

            var optimum = Regions.OptimumOf(model).Value;
            Assert.That(reduced.Value, Is.EqualTo(reduction.CostOf(optimum)).Within(1e-5).Percent, $"seed {seed}");
            Assert.That(new Objective(model).ValueOf(values), Is.EqualTo(optimum).Within(1e-5).Percent, $"seed {seed}");
            Assert.That(Verifier.FaultOf(model, values), Is.Null, $"seed {seed}");
            Assert.That(values[..2], Is.EqualTo(reduced.Values[..2]), "A kept variable must stay.");
            eliminated += plain.RowCount >= reduction.Model.RowCount ? 1 : 0;
        }
        Assert.That(eliminated, Is.EqualTo(32), "The accounting must go.");
    }

    [Test]
    public void A_capacity_that_acts_through_accounting_becomes_a_bound()
    {
        var model = TestRun.Parse(
            """
            Minimize
             total: cost
            Subject To
             costs: cost - 5 new - 2 fuel1 - 2 fuel2 - 9 bought1 - 9 bought2 = 0
             built: size - new = 3
             burn1: fuel1 - 2.5 out1 = 0
             burn2: fuel2 - 2.5 out2 = 0
             most1: out1 - size <= 0
             most2: out2 - size <= 0
             load1: out1 + bought1 + spare1 = 10
             load2: out2 + bought2 + spare2 = 6
             none: spare1 + spare2 <= 0
            End
            """
        );

        var parts = new Decomposer(FamilyRoles.None).Split(model, [model.VariableNames.IndexOf("new")], new());

        Assert.That(parts.SubproblemRows, Is.Zero);
        Assert.That(parts.Subproblems.Single().Moving, Has.Length.EqualTo(2));
    }

    // As Pyomo models are written: bounds as rows, a copy of some variables in other units, and a total of all costs.
    private static LinearModel WithAccounting(LinearModel model, Random random)
    {
        var draft = new ModelDraft(model.With(costs: new double[model.VariableCount].Freeze()));
        var charged = new List<(int Variable, double Cost)>();
        for (var j = 0; j < model.VariableCount; j++)
        {
            draft.AddTerm(j, 2);
            draft.EndRow(2 * model.Lower[j], 2 * model.Upper[j]);
            draft.Lower[j] = double.NegativeInfinity;
            draft.Upper[j] = double.PositiveInfinity;
            var factor = 0.5 + random.NextDouble();
            var copy = draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity);
            draft.AddTerms([j, copy], [factor, -1]);
            draft.EndRow(1, 1);
            charged.Add((copy, model.Costs[j] / factor));
        }
        var total = draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, cost: 1);
        foreach (var (variable, cost) in charged.Append((total, -1)))
            draft.AddTerm(variable, cost);
        draft.EndRow(-1e4, -1e4);
        return draft.Build();
    }
}
