namespace NearOpt.Region;

/// <summary>Says why a model is not for cuts, from the cheapest test to the dearest, or else decomposes it.</summary>
/// <param name="model">As written.</param>
/// <param name="axes">Their variables join the design.</param>
/// <param name="settings">The user's choices.</param>
/// <param name="context">The run.</param>
/// <param name="region">Null for the optimum.</param>
internal sealed class CutSuitability(
    LinearModel model,
    AxisSet axes,
    RegionSettings settings,
    RegionContext context,
    SearchSetup? region
)
{
    private readonly PolicyTuning tuning = context.Tuning;
    private ImmutableArray<int>? design;

    public Decomposition Parts =>
        field ??= context.Decomposer.Split(
            region?.Shape.ConstrainedAsWritten ?? model,
            Design,
            tuning.Benders,
            region is null ? null : Sums()
        );

    public ImmutableArray<int> Design => design ??= FindDesign();

    public bool HasDesign => model.IsLinear && Design.Length > 0 && Design.Length <= tuning.MostDesignVariables;

    /// <summary>Why cuts cannot be used at all; null if they can.</summary>
    public string? Obstacle()
    {
        if (!model.IsLinear)
            return "the model is more than linear";
        if (model.HasIntegers && IntegerObstacle() is { } integers)
            return integers;
        if (!context.Solver.Capabilities.HasFlag(SolverCapabilities.Duals))
            return "the solver gives no duals";
        var (size, most) = (Design.Length, tuning.MostDesignVariables);
        return size == 0 || size > most
            ? Invariant.Text($"the axes have {size} free variables behind them, and cuts need from 1 to {most}")
            : null;
    }

    /// <summary>Why cuts cannot be used, or would not pay; null if they promise to.</summary>
    public string? Objection(bool isForOptimum)
    {
        if (model.RowCount < tuning.FewestRows)
            return "the model is small";
        // A smaller MILP's optimum is proven more closely by the solver, and soon enough.
        if (
            isForOptimum
            && model.RowCount < (model.HasIntegers ? tuning.FewestRowsForBarrier : tuning.FewestRowsForOptimum)
        )
            return "the model is too small for its optimum to gain from it";

        // With less room, the cuts' own error would decide the answer.
        if (region?.Room <= Tolerances.Noise * Math.Abs(region?.Shape.SolverBudget ?? 0))
            return "the budget leaves no room";
        if (Obstacle() is { } obstacle)
            return obstacle;
        if (model.RowCount < tuning.FewestRowsPerVariable * Design.Length)
            return Invariant.Text($"a design of {Design.Length} variables is too large for {model.RowCount} rows");
        if (Parts.DesignModel.VariableCount == 0 || Parts.SubproblemRows > tuning.MostRowsLeft * model.RowCount)
            return "fixing the design leaves most of the model";
        return region is null || tuning.IsLargeEnough(Parts.DesignOf(region.Anchor.Values))
            ? null
            : PolicyTuning.TooSmall;
    }

    private string? IntegerObstacle()
    {
        var inDesign = Design.ToHashSet();
        var outside = Enumerable
            .Range(0, model.VariableCount)
            .Count(j => model.IsInteger[j] && model.Lower[j] < model.Upper[j] && !inDesign.Contains(j));
        if (outside > 0)
        {
            return Invariant.Text($"the dispatch has {outside} integer variables, so each search is a full solve. ")
                + "With \"relax\": true, searches would be LPs that share their work";
        }

        return settings is { Lean: true, EstimatesRanges: true }
            ? null
            : "with integer variables, it serves only rough searches for lean plans";
    }

    // The axes that sum over the dispatch. Each joins the design as one variable, and not with all that it sums.
    private int[] Summed => field ??= FindSummed();

    private int[] FindSummed()
    {
        int[] wide =
        [
            .. Enumerable.Range(0, axes.Count).Where(i => axes.Terms.ColumnsOf(i).Length >= tuning.FewestTermsOfSum),
        ];
        HashSet<int> own = wide.Length > 0 ? [.. context.Decomposer.DesignOf(model)] : [];
        return own.Count == 0
            ? []
            : Array.FindAll(wide, i => axes.Terms.ColumnsOf(i).ToArray().Count(IsDispatch) >= tuning.FewestTermsOfSum);

        bool IsDispatch(int variable) => model.Lower[variable] < model.Upper[variable] && !own.Contains(variable);
    }

    private SparseMatrix? Sums() => Summed.Length == 0 ? null : axes.Select(Summed).Terms;

    // The model's design and the variables behind the axes, or the latter alone if both are too many.
    private ImmutableArray<int> FindDesign()
    {
        var free = Enumerable
            .Range(0, axes.Count)
            .Except(Summed)
            .SelectMany(i => axes.Terms.ColumnsOf(i).ToArray())
            .Distinct()
            .Where(j => model.Lower[j] < model.Upper[j]);
        ImmutableArray<int> explored = [.. free.Order()];
        if (explored.Length > tuning.MostDesignVariables)
            return explored;
        ImmutableArray<int> both = [.. explored.Union(context.Decomposer.DesignOf(model)).Order()];
        return both.Length <= tuning.MostDesignVariables ? both : explored;
    }
}
