using Microsoft.Extensions.Logging;

namespace NearOpt.SearchSpaces;

/// <summary>Decides what a metaheuristic's positions stand for, and refuses a choice that cannot work.</summary>
internal static class SpaceChoice
{
    // On a larger model, a random position hardly ever meets the rows, and checking them slows every step.
    private const int MostVariables = 10;
    private const int MostRows = 100;

    // A population of a hundred needs about one position in a hundred to be feasible.
    private const int Trials = 1000;
    private const int FewestHits = 10;

    /// <summary>Needs no solve.</summary>
    public static void Check(
        SearchSpaceKind? kind,
        LinearModel model,
        RegionSettings settings,
        Problems problems,
        ILogger log
    )
    {
        if (kind != SearchSpaceKind.Variables)
            return;
        int[] unbounded = [.. Unbounded(model).Except(settings.Fixed)];
        if (!model.IsLinear)
        {
            problems.Add(
                "space is \"variables\", which cannot follow quadratic costs, SOS, indicator rows or "
                    + "semi-continuous variables. Use \"mixes\"."
            );
        }
        else if (unbounded.Length > 0)
        {
            problems.Add(
                $"space is \"variables\", which needs both bounds on every variable, "
                    + $"but {unbounded.Length} lack one, such as '{model.VariableNames[unbounded[0]]}'. "
                    + $"Bound them in the model, or use \"mixes\"."
            );
        }
        else if (HasEqualities(model))
        {
            log.Warn(
                "The model has equality rows, which a search among the variables hardly ever meets. "
                    + "\"space\": \"mixes\" meets them always."
            );
        }
    }

    public static IEncoding Create(SearchSpaceKind? kind, IRegion region, RegionShape shape, ILogger log)
    {
        var useVariables = kind switch
        {
            SearchSpaceKind.Variables => true,
            SearchSpaceKind.Mixes => false,
            _ => IsSmallBox(shape.Constrained) && HasRoom(region, shape),
        };
        log.Note($"The search space is {(useVariables ? "the model's variables" : "mixes of verified solutions")}.");
        return useVariables ? new VariableEncoding(region, shape) : new MixEncoding(region, shape);
    }

    private static bool IsSmallBox(LinearModel model) =>
        model is { VariableCount: <= MostVariables, RowCount: <= MostRows, HasIntegers: false, IsLinear: true }
        && !Unbounded(model).Any()
        && !HasEqualities(model);

    // Inequalities too can leave no room: a pair that makes an equality, a gap of zero, or a vast box.
    private static bool HasRoom(IRegion region, RegionShape shape)
    {
        var encoding = new VariableEncoding(region, shape);
        var random = RandomStreams.Create(0, 0);
        var point = new double[region.Axes.Length];
        var hits = Enumerable.Range(0, Trials).Count(_ => encoding.Evaluate(encoding.Draw(random), point) == 0);
        return hits >= FewestHits;
    }

    private static IEnumerable<int> Unbounded(LinearModel model) =>
        Enumerable.Range(0, model.VariableCount).Where(j => !double.IsFinite(model.Upper[j] - model.Lower[j]));

    private static bool HasEqualities(LinearModel model) =>
        model.RowLower.Zip(model.RowUpper).Any(row => row.First == row.Second);
}
