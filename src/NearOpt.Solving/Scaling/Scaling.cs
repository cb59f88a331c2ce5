namespace NearOpt.Solving;

/// <summary>
/// Factors for a model's rows and variables that bring its coefficients near 1, by geometric scaling, and its values to
/// a workable size. Powers of two change no digit.
/// </summary>
/// <param name="Rows">Each row is multiplied by its factor.</param>
/// <param name="Units">Each variable is measured in its unit, which for an integer is 1.</param>
internal sealed record Scaling(double[] Rows, double[] Units)
{
    // Solvers cope with a row or a column whose mean coefficient is within this many powers of two of 1.
    private const double Harmless = 9;

    // They also cope with values this many powers of two from their best size: from about 0.004 to a million.
    private const double HarmlessSize = 14;

    // Real models have a few odd rows. With fewer entries than this share in them, the model is left as it is.
    private const double LeastShareOfEntries = 0.1;

    // A chain of rows in odd units takes many passes. An ordinary model gains little after a few.
    private const int PassesToMend = 64;
    private const int PassesToRefine = 3;

    /// <summary>
    /// Null if few lines are far off. Solvers scale too, but presolve and judge feasibility in
    /// the units that they are given.
    /// </summary>
    public static Scaling? IfNeeded(LinearModel model)
    {
        var powers = new Powers(model);
        powers.Centre(Harmless);
        powers.Resize(HarmlessSize);
        if (powers.ShareMoved() <= LeastShareOfEntries)
            return null;
        for (var pass = 1; pass < PassesToMend; pass++)
            powers.Centre(harmless: 0);
        powers.Resize(harmless: 0);
        return powers.ToScaling();
    }

    /// <summary>Moves every line, for a simplex that does no scaling of its own.</summary>
    public static Scaling Of(LinearModel model)
    {
        var powers = new Powers(model);
        for (var pass = 0; pass < PassesToRefine; pass++)
            powers.Centre(harmless: 0);
        return powers.ToScaling();
    }

    /// <summary>The model in these units. Each solution has the objective value that it had.</summary>
    public LinearModel Apply(LinearModel model)
    {
        double[] values = [.. model.Rows.Values];
        for (var i = 0; i < model.RowCount; i++)
        {
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
                values[k] *= Rows[i] * Units[model.Rows.Columns[k]];
        }

        return model.With(
            costs: [.. model.Costs.Select((cost, j) => cost * Units[j])],
            lower: [.. model.Lower.Select((bound, j) => bound / Units[j])],
            upper: [.. model.Upper.Select((bound, j) => bound / Units[j])],
            rowLower: [.. model.RowLower.Select((bound, i) => bound * Rows[i])],
            rowUpper: [.. model.RowUpper.Select((bound, i) => bound * Rows[i])],
            rows: Matrices.FromRows([.. model.Rows.Starts], [.. model.Rows.Columns], values)
        );
    }
}
