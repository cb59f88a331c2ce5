namespace NearOpt.Testing;

/// <summary>Changes a session in every way that the host does, and keeps a model in step with it.</summary>
internal static class ModelChanges
{
    // More than any row of a random model can add up to.
    private const double OutOfReach = 1e4;

    /// <summary>
    /// Yields the model as it stands: at first, and after each change. One change makes it infeasible and the next
    /// undoes that.
    /// </summary>
    public static IEnumerable<(string Change, LinearModel Model, bool IsFeasible)> Apply(
        ISolverSession session,
        LinearModel model,
        int seed
    )
    {
        var random = new Random(seed);
        yield return ("no change", model, true);
        for (var round = 0; round < 2; round++)
        {
            model = model.With(
                costs: [.. model.Costs.Select(_ => random.Next(3) == 0 ? 0 : RandomModels.Coefficient(random))]
            );
            session.SetCosts(model.Costs.AsSpan());
            yield return ("SetCosts", model, true);

            // Every change keeps the point where all variables are 1, which the model was built around.
            int[] chosen = RandomModels.Row(random, model.VariableCount, 6).Variables;
            double[] lower = [.. chosen.Select(_ => 1 - random.Next(3))];
            double[] upper = [.. chosen.Select(_ => 1 + 5 * random.Next(2))];
            session.SetBounds(chosen, lower, upper);
            model = model.With(lower: Replace(model.Lower, chosen, lower), upper: Replace(model.Upper, chosen, upper));
            yield return ("SetBounds", model, true);

            var (variables, coefficients) = RandomModels.Row(random, model.VariableCount, 8);
            var draft = new ModelDraft(model);
            var sum = coefficients.Sum();
            session.AddRow(variables, coefficients, sum - 0.1, sum + 0.1);
            draft.AddTerms(variables, coefficients);
            int[] rows = [0, draft.EndRow(sum - 0.1, sum + 0.1)];
            model = draft.Build();
            yield return ("AddRow", model, true);

            foreach (var (from, isFeasible) in new[] { (OutOfReach, false), (sum, true) })
            {
                lower = [double.NegativeInfinity, from];
                upper = [double.PositiveInfinity, from + 2];
                session.SetRowBounds(rows, lower, upper);
                model = model.With(
                    rowLower: Replace(model.RowLower, rows, lower),
                    rowUpper: Replace(model.RowUpper, rows, upper)
                );
                yield return ("SetRowBounds", model, isFeasible);
            }
        }
    }

    private static ImmutableArray<double> Replace(ImmutableArray<double> values, int[] positions, double[] replacements)
    {
        double[] replaced = [.. values];
        foreach (var (position, replacement) in positions.Zip(replacements))
            replaced[position] = replacement;
        return replaced.Freeze();
    }
}
