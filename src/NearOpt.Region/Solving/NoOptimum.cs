namespace NearOpt.Region;

/// <summary>Tells a user why a model has no optimum.</summary>
internal static class NoOptimum
{
    public static string Explain(SolveStatus status) =>
        status switch
        {
            SolveStatus.Infeasible => "The model is infeasible: no solution meets all its rows and bounds. "
                + "Check it in the tool that wrote it.",
            SolveStatus.Unbounded => "The model is unbounded: its objective improves without end. "
                + "Check its bounds, and that \"sense\" is right.",
            _ => "The model is infeasible or unbounded. Check it in the tool that wrote it.",
        };

    public static void RefuseCrossedBounds(LinearModel model)
    {
        for (var j = 0; j < model.VariableCount; j++)
        {
            if (Verifier.IsWithin(double.NegativeInfinity, model.Lower[j], model.Upper[j], 1))
                continue;
            throw new NoOptimumException(
                Invariant.Text(
                    $"The model is infeasible: '{model.VariableNames[j]}' has the lower bound {model.Lower[j]} "
                        + $"and the upper bound {model.Upper[j]}."
                )
            );
        }
    }
}
