using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>Which variables are the design for cuts, and when cuts are possible and worth trying.</summary>
internal static class CutRules
{
    // The master is dense, so its cost grows with the cube of the design's size.
    private const int MostDesignVariables = 1000;

    // Cuts pay when a few variables stand over many rows.
    private const int MostPromisingVariables = 300;
    private const int FewestRows = 1000;
    private const int FewestRowsPerVariable = 40;

    // With less room under the budget, as a share of it, the planes' own error would decide the answer.
    private const double LeastRoom = 1e-6;

    // The master's tolerances are absolute, and would blur a design that is smaller than this throughout.
    private const double SmallestDesign = 0.1;

    // The optimum and each run of a sweep ask about the same model.
    private static readonly ConditionalWeakTable<LinearModel, Traits> Known = [];

    /// <summary>
    /// The model's design and the variables behind the axes, or the latter alone if both are too many.
    /// </summary>
    public static ImmutableArray<int> DesignOf(
        LinearModel model,
        AxisSet axes,
        IReadOnlyDictionary<string, NameRoles> roles
    )
    {
        ImmutableArray<int> explored =
        [
            .. axes.Terms.Columns.Distinct().Where(j => model.Lower[j] < model.Upper[j]).Order(),
        ];
        if (explored.Length > MostDesignVariables || model.HasIntegers)
            return explored;
        ImmutableArray<int> both = [.. explored.Union(TraitsOf(model).Design(roles)).Order()];
        return both.Length <= MostDesignVariables ? both : explored;
    }

    /// <summary>Why cuts cannot be used at all; null if they can.</summary>
    public static string? Obstacle(LinearModel model, ImmutableArray<int> design, ISolverBackend solver)
    {
        if (model.HasIntegers)
            return "the model has integer variables";
        if (!solver.Capabilities.HasFlag(SolverCapabilities.Duals))
            return "the solver gives no duals";
        return design.Length is 0 or > MostDesignVariables
            ? $"the axes have {design.Length} free variables behind them, and cuts need from 1 to {MostDesignVariables}"
            : null;
    }

    /// <summary>What can be told without looking for the design.</summary>
    public static bool IsWorthALook(SearchSetup setup) =>
        setup.Shape.Model.RowCount >= FewestRows && setup.Room > LeastRoom * Math.Abs(setup.Shape.SolverBudget);

    /// <summary>What can be told from the design, without presolving.</summary>
    public static bool IsPromising(LinearModel model, ImmutableArray<int> design) =>
        design.Length <= MostPromisingVariables
        && model.RowCount >= FewestRowsPerVariable * design.Length
        && TraitsOf(model).IsWellScaled.Value;

    /// <summary>The dispatch is much easier than the model only if most rows leave it.</summary>
    public static bool IsEasier(Decomposition parts, LinearModel model) =>
        !parts.Design.IsEmpty && 2 * parts.Dispatch.Model.RowCount <= model.RowCount;

    public static bool IsWorkable(double[] design) => design.Any(value => Math.Abs(value) >= SmallestDesign);

    /// <summary>After this many evaluations a task has stalled.</summary>
    public static int MostSteps(int designSize) => 500 + 100 * designSize;

    private static Traits TraitsOf(LinearModel model) => Known.GetValue(model, own => new(own));

    private sealed class Traits(LinearModel model)
    {
        private Reading? latest;

        public Lazy<bool> IsWellScaled { get; } = new(() => Balance.Of(model) is null);

        /// <summary>It is found again only for a run whose naming reads the model differently.</summary>
        public ImmutableArray<int> Design(IReadOnlyDictionary<string, NameRoles> roles)
        {
            if (latest is not { } known || !known.Roles.SequenceEqual(roles))
                latest = known = new(roles, ModelDesign.Of(model, roles).Variables);
            return known.Design;
        }
    }

    private sealed record Reading(IReadOnlyDictionary<string, NameRoles> Roles, ImmutableArray<int> Design);
}
