namespace NearOpt.Region;

/// <summary>
/// What all workers share for searching one region by cuts, and the rules for when that is worth trying.
/// </summary>
internal sealed class CutPlan
{
    /// <summary>The small LP is dense, so its cost grows with the cube of this.</summary>
    public const int MostDesignVariables = 1000;

    private const int MostDesignVariablesByDefault = 150,
        FewestRowsByDefault = 1000;

    public CutPlan(SearchSetup setup, ImmutableArray<int> design)
    {
        var (shape, anchor) = (setup.Shape, setup.Anchor);
        Parts = new(shape.Constrained, design);
        var cost = shape.Objective.SolverValueOf(anchor.Values.AsSpan());
        Budget = Math.Max(cost, shape.Objective.ToSolver(shape.Budget));
        Anchor = new(Parts.DesignOf(anchor.Values), cost, new double[design.Length], 0);

        // The perturbed costs must not move a plane by a noticeable share of the room under the budget.
        var activity = Parts.Operating.Select((j, k) => Math.Abs(anchor.Values[j]) * Parts.Scaled.PerUnit[k]).Sum();
        Perturbation = Math.Clamp(2e-8 * (Budget - cost) / Math.Max(1, activity), 1e-13, 1e-7);

        var positions = design.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var terms = new ModelDraft();
        for (var i = 0; i < shape.Axes.Count; i++)
        {
            for (var k = shape.Axes.Terms.Starts[i]; k < shape.Axes.Terms.Starts[i + 1]; k++)
            {
                if (positions.TryGetValue(shape.Axes.Terms.Columns[k], out var position))
                    terms.AddTerm(position, shape.Axes.Terms.Values[k]);
            }
            terms.EndRow(0, 0);
        }
        Axes = new(shape.Axes.Names, terms.Build().Rows);
        Origin = shape.Axes.PointOf(Parts.Join(new double[design.Length], [])).Freeze();
    }

    public Decomposition Parts { get; }

    /// <summary>In the solver's form of the objective.</summary>
    public double Budget { get; }

    /// <summary>The cheapest design in the region. Its slope is not known.</summary>
    public Evaluation Anchor { get; }

    public double Perturbation { get; }

    /// <summary>An evaluated cost is not more exact than this, which is far inside the verifier's tolerance.</summary>
    public double CostNoise =>
        Math.Clamp(5e-8 * (Budget - Anchor.Cost), 1e-11 * Math.Abs(Budget), 1e-8 * Math.Abs(Budget));

    /// <summary>The axes over the design's variables.</summary>
    public AxisSet Axes { get; }

    /// <summary>The axes' values for a design of all zeros: what fixed variables add to them.</summary>
    public ImmutableArray<double> Origin { get; }

    public static bool IsPromising(SearchSetup setup, ImmutableArray<int> design) =>
        IsPromising(setup.Shape.Constrained, design) && setup.Room > 1e-6 * Math.Abs(setup.Shape.SolverBudget);

    /// <summary>Why cuts cannot be used at all; null if they can.</summary>
    public static string? Obstacle(LinearModel model, ImmutableArray<int> design, ISolverBackend solver) =>
        model.HasIntegers ? "the model has integer variables"
        : !solver.Capabilities.HasFlag(SolverCapabilities.Duals) ? "the solver gives no duals"
        : design.Length is 0 or > MostDesignVariables
            ? $"the axes have {design.Length} free variables behind them, and cuts need from 1 to {MostDesignVariables}"
        : null;

    /// <summary>Cuts pay when a few variables stand over many rows.</summary>
    public static bool IsPromising(LinearModel model, ImmutableArray<int> design) =>
        design.Length <= MostDesignVariablesByDefault
        && model.RowCount >= Math.Max(FewestRowsByDefault, 40 * design.Length);
}
