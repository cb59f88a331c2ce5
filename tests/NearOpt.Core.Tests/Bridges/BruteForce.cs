namespace NearOpt.Core.Tests;

/// <summary>Solves a model with choices as one plain LP or MILP for each way of settling them all.</summary>
internal static class BruteForce
{
    /// <summary>The least weighted sum of the variables within a cost; infinite if there is no solution.</summary>
    public static double Least(LinearModel model, IEnumerable<double> weights, double budget = double.PositiveInfinity)
    {
        IEnumerable<Action<ModelDraft>> ways = [_ => { }];
        foreach (var branches in BranchesOf(model))
            ways = [.. ways.SelectMany(way => branches.Select(branch => way + branch))];
        return ways.Min(way =>
        {
            var draft = new ModelDraft(model);
            way(draft);
            draft.AddDense(model.Costs.AsSpan());
            draft.EndRow(double.NegativeInfinity, budget);
            using var session = Regions.Highs.Load(draft.Build().With(costs: [.. weights]));
            var result = session.Solve(new(), default);
            return result.Status == SolveStatus.Optimal ? Regions.Dot(weights, result.Values) : double.PositiveInfinity;
        });
    }

    private static IEnumerable<Action<ModelDraft>[]> BranchesOf(LinearModel model)
    {
        foreach (var semi in model.SemiContinuousVariables)
            yield return [Within(semi.Variable, 0, 0), Within(semi.Variable, semi.Lower, semi.Upper)];
        foreach (var set in model.SpecialOrderedSets)
            yield return
            [
                .. Enumerable.Range(0, set.Variables.Length - set.Type + 1).Select(first => Only(set, first)),
            ];
        foreach (var row in model.IndicatorRows)
        {
            var on = row.ActiveWhen ? 1 : 0;
            yield return [Within(row.Binary, 1 - on, 1 - on), Within(row.Binary, on, on) + Holding(row)];
        }
    }

    private static Action<ModelDraft> Only(SpecialOrderedSet set, int first) =>
        draft =>
        {
            foreach (var variable in set.Variables.RemoveRange(first, set.Type))
                Within(variable, 0, 0)(draft);
        };

    private static Action<ModelDraft> Holding(IndicatorRow row) =>
        draft =>
        {
            draft.AddTerms(row.Columns.AsSpan(), row.Values.AsSpan());
            draft.EndRow(row.Lower, row.Upper);
        };

    private static Action<ModelDraft> Within(int variable, double lower, double upper) =>
        draft =>
        {
            draft.AddTerm(variable, 1);
            draft.EndRow(lower, upper);
        };
}
