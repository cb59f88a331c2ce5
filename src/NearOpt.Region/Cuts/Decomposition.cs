using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>
/// A presolved model, split into its design (capacities, say) and the rest (the dispatch). Its costs are the model's
/// own, minimised and times a power of two. It does not change, so workers share it.
/// </summary>
internal sealed class Decomposition
{
    // Presolving takes as long as several searches, and the optimum and each run of a sweep split the same model.
    private static readonly ConditionalWeakTable<LinearModel, Decomposition> Latest = [];

    private readonly ImmutableArray<int> asked;
    private readonly Reduction reduction;
    private readonly ImmutableArray<int> operating;
    private readonly ImmutableArray<double> held;
    private readonly double costFactor;
    private readonly double constant;

    private Decomposition(LinearModel model, ImmutableArray<int> design)
    {
        asked = design;
        reduction = new(model.With(constant: 0), design);
        var reduced = reduction.Model;
        costFactor = Math.ScaleB(Objective.Sign(model), -Math.ILogB(TypicalCost(reduced)));
        constant = model.Constant;
        reduced = IdleVariables.Fix(reduced.With(costs: [.. reduced.Costs.Select(cost => cost * costFactor)]), design);

        Design = [.. design.Where(IsFree)];
        operating = [.. Enumerable.Range(0, model.VariableCount).Where(IsFree).Except(design)];
        held = [.. reduced.Lower.Select((bound, j) => IsFree(j) ? 0 : bound)];
        HeldCost = costFactor * reduced.Constant + held.Select((value, j) => value * reduced.Costs[j]).Sum();
        DesignModel = DesignPart(reduced);
        Dispatch = new(reduced, Design, operating);
        Fingerprint = PlaneCache.FingerprintOf(this);

        bool IsFree(int variable) => reduced.Lower[variable] != reduced.Upper[variable];
    }

    /// <summary>The design's variables that can move, by their positions in the model.</summary>
    public ImmutableArray<int> Design { get; }

    /// <summary>The design's bounds and own costs, and the rows that hold nothing else.</summary>
    public LinearModel DesignModel { get; }

    public DispatchLp Dispatch { get; }

    /// <summary>The cost of the variables that cannot move.</summary>
    public double HeldCost { get; }

    /// <inheritdoc cref="PlaneCache.FingerprintOf"/>
    public byte[] Fingerprint { get; }

    /// <param name="model">With its own costs, sense and constant.</param>
    /// <param name="design">Its design's variables, ascending.</param>
    public static Decomposition Of(LinearModel model, ImmutableArray<int> design)
    {
        if (!Latest.TryGetValue(model, out var parts) || !parts.asked.SequenceEqual(design))
            Latest.AddOrUpdate(model, parts = new(model, design));
        return parts;
    }

    /// <summary>A value of the model's own objective, as a cost here.</summary>
    public double CostOf(double objective) => costFactor * (objective - constant);

    public double[] DesignOf(ImmutableArray<double> values) => [.. Design.Select(j => values[j])];

    /// <summary>
    /// Each dispatch variable's size in the scaled LP, summed: what a change of all their costs adds up to.
    /// </summary>
    public double ActivityOf(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = 0; k < operating.Length; k++)
            sum += Math.Abs(values[operating[k]]) * Dispatch.Scaled.PerUnit[k];
        return sum;
    }

    /// <summary>The axes over the design's variables, and what the fixed variables add to them.</summary>
    public (AxisSet Axes, ImmutableArray<double> Origin) Restrict(AxisSet axes)
    {
        var positions = Positions.Of(Design, held.Length);
        var terms = new ModelDraft();
        for (var axis = 0; axis < axes.Count; axis++)
        {
            terms.AddTerms(axes.Terms, axis, positions);
            terms.EndRow(0, 0);
        }
        return (new(axes.Names, terms.Build().Rows), axes.PointOf(held.AsSpan()).Freeze());
    }

    /// <summary>Whether an evaluation is solved, and its design meets the design's own bounds and rows.</summary>
    public bool Allows(Evaluation evaluation) =>
        evaluation.IsSolved && Verifier.FaultOf(DesignModel, evaluation.Design) is null;

    /// <summary>A solution of the whole model.</summary>
    public double[] Join(ReadOnlySpan<double> design, ReadOnlySpan<double> dispatch)
    {
        double[] values = [.. held];
        for (var k = 0; k < design.Length; k++)
            values[Design[k]] = design[k];
        // A variable a hair outside its bounds would later be tidied, and upset those that it defines.
        for (var k = 0; k < operating.Length; k++)
            values[operating[k]] = Math.Max(Dispatch.Model.Lower[k], Math.Min(Dispatch.Model.Upper[k], dispatch[k]));
        reduction.Restore(values);
        return values;
    }

    // The lower quartile, because half of a model's costs can be penalties that no good plan pays.
    private static double TypicalCost(LinearModel model)
    {
        double[] sizes = [.. model.Costs.Where(cost => cost != 0).Select(Math.Abs).Order()];
        return sizes.Length > 0 ? sizes[sizes.Length / 4] : 1;
    }

    private LinearModel DesignPart(LinearModel model)
    {
        var positions = Positions.Of(Design, model.VariableCount);
        var inDispatch = Positions.Of(operating, model.VariableCount);
        var draft = new ModelDraft();
        foreach (var j in Design)
            draft.AddVariable(model.Lower[j], model.Upper[j], model.Costs[j], model.IsInteger[j]);
        for (var row = 0; row < model.RowCount; row++)
        {
            if (Positions.Count(model.Rows, row, inDispatch) > 0)
                continue;
            var shift = model.Rows.Dot(row, held.AsSpan());
            draft.AddTerms(model.Rows, row, positions);
            draft.EndRow(model.RowLower[row] - shift, model.RowUpper[row] - shift);
        }
        return draft.Build();
    }
}
