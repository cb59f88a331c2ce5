namespace NearOpt.Region;

/// <summary>Decides what a metaheuristic's positions stand for, and refuses a choice that cannot work.</summary>
internal static class SpaceChoice
{
    private const int MostVariables = 10,
        MostRows = 100,
        Trials = 1000,
        FewestHits = 10;

    /// <summary>Needs no solve.</summary>
    public static void Check(
        SearchSpaceKind? kind,
        LinearModel model,
        RegionSettings settings,
        Problems problems,
        Microsoft.Extensions.Logging.ILogger log
    )
    {
        if (kind == SearchSpaceKind.Variables)
        {
            if (Unbounded(model).Except(settings.Fixed).ToArray() is [var first, ..] all)
                problems.Add(
                    $"space is \"variables\", which needs both bounds on every variable, but {all.Length} lack one, such as '{model.VariableNames[first]}'. Bound them in the model, or use \"mixes\"."
                );
            else if (HasEqualities(model))
                log.Warn(
                    $"The model has equality rows, which a search among the variables hardly ever meets. \"space\": \"mixes\" meets them always."
                );
        }
    }

    public static IEncoding Create(
        SearchSpaceKind? kind,
        IRegion region,
        RegionShape shape,
        Microsoft.Extensions.Logging.ILogger log
    )
    {
        var direct =
            kind == SearchSpaceKind.Variables || (kind != SearchSpaceKind.Mixes && SuitsVariables(region, shape));
        log.Note($"The search space is {(direct ? "the model's variables" : "mixes of verified solutions")}.");
        return direct ? new VariableEncoding(region, shape) : new MixEncoding(region, shape);
    }

    private static bool SuitsVariables(IRegion region, RegionShape shape)
    {
        var model = shape.Constrained;
        if (
            model.VariableCount > MostVariables
            || model.RowCount > MostRows
            || model.HasIntegers
            || Unbounded(model).Any()
            || HasEqualities(model)
        )
            return false;

        // Inequalities too can leave no room: a pair that makes an equality, a gap of zero, or a vast box.
        var (encoding, random, point) = (
            new VariableEncoding(region, shape),
            RandomStreams.Create(0, 0),
            new double[region.Axes.Length]
        );
        return Enumerable.Range(0, Trials).Count(_ => encoding.Evaluate(encoding.Draw(random), point) == 0)
            >= FewestHits;
    }

    private static IEnumerable<int> Unbounded(LinearModel model) =>
        Enumerable.Range(0, model.VariableCount).Where(j => !double.IsFinite(model.Upper[j] - model.Lower[j]));

    private static bool HasEqualities(LinearModel model) =>
        model.RowLower.Zip(model.RowUpper).Any(row => row.First == row.Second);
}
