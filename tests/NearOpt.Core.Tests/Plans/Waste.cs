namespace NearOpt.Core.Tests;

/// <summary>What a plan wastes, by plain solves that share nothing with the region's own.</summary>
internal static class Waste
{
    /// <summary>How much worse the plan is than the best with the same axis values.</summary>
    public static double OfDispatch(RegionShape shape, Solution plan) => Beyond(shape, plan, isExact: true);

    /// <summary>How much worse the plan is than the best with no more of any axis.</summary>
    public static double Surplus(RegionShape shape, Solution plan) => Beyond(shape, plan, isExact: false);

    private static double Beyond(RegionShape shape, Solution plan, bool isExact)
    {
        var draft = new ModelDraft(shape.Model);
        foreach (var (axis, value) in plan.UnscaledPoint.Index())
        {
            var noise = 1e-8 * Math.Max(1, Math.Abs(value));
            draft.AddTerms(shape.Axes.Terms.ColumnsOf(axis), shape.Axes.Terms.ValuesOf(axis));
            draft.EndRow(isExact ? value - noise : double.NegativeInfinity, value + noise);
        }
        var bounded = draft.Build().With(shape.Model.Sense, shape.Model.Constant);
        return Math.Abs(plan.Objective - Regions.OptimumOf(bounded).Value);
    }
}
