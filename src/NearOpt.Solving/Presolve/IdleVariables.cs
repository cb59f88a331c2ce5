namespace NearOpt.Solving;

/// <summary>Variables that no row holds.</summary>
internal static class IdleVariables
{
    /// <summary>The model with each of them fixed where it costs least, if it has a bound there.</summary>
    /// <param name="model">With its costs to be minimised.</param>
    /// <param name="kept">Variables that stay free.</param>
    public static LinearModel Fix(LinearModel model, IEnumerable<int> kept)
    {
        var isNeeded = new bool[model.VariableCount];
        foreach (var j in model.Rows.Columns.Concat(kept))
            isNeeded[j] = true;

        double[] lower = [.. model.Lower],
            upper = [.. model.Upper];
        for (var j = 0; j < model.VariableCount; j++)
        {
            var best = model.Costs[j] switch
            {
                > 0 => lower[j],
                < 0 => upper[j],
                _ => Math.Max(lower[j], Math.Min(upper[j], 0)),
            };
            if (!isNeeded[j] && double.IsFinite(best) && lower[j] <= upper[j])
                lower[j] = upper[j] = best;
        }
        return model.With(lower: lower.Freeze(), upper: upper.Freeze());
    }
}
