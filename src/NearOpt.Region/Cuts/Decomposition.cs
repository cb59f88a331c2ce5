namespace NearOpt.Region;

/// <summary>
/// A model split into the variables behind the axes (the design: capacities, say) and the rest (the dispatch). With the
/// design held still, a row with one dispatch variable is just a bound on it, and a row with none limits the design
/// alone. It does not change, so workers share it.
/// </summary>
internal sealed class Decomposition
{
    private readonly ImmutableArray<double> held;

    /// <param name="model">With its costs to be minimised.</param>
    /// <param name="design">From <see cref="DesignOf(LinearModel, AxisSet)"/>.</param>
    public Decomposition(LinearModel model, ImmutableArray<int> design)
    {
        Design = design;
        (DesignLower, DesignUpper, DesignCosts) = (DesignOf(model.Lower), DesignOf(model.Upper), DesignOf(model.Costs));
        var inDesign = Positions(Design, model.VariableCount);
        Operating =
        [
            .. Enumerable.Range(0, model.VariableCount).Where(j => inDesign[j] < 0 && model.Lower[j] < model.Upper[j]),
        ];
        held = [.. model.Lower.Select((bound, j) => bound < model.Upper[j] ? 0 : bound)];
        HeldCost = held.Select((value, j) => value * model.Costs[j]).Sum();

        var (inDispatch, dispatch, designRows) = (
            Positions(Operating, model.VariableCount),
            new ModelDraft(),
            new ModelDraft()
        );
        foreach (var j in Operating)
            dispatch.AddVariable(model.Lower[j], model.Upper[j], model.Costs[j]);
        for (var k = 0; k < design.Length; k++)
            designRows.AddVariable(DesignLower[k], DesignUpper[k]);

        // A row that stays in the dispatch is a bound too: on its activity, which the simplex counts as a variable.
        var bounds = new List<(int Row, int Variable, double Coefficient)>();
        for (var i = 0; i < model.RowCount; i++)
        {
            var (count, last) = Count(model.Rows, i, inDispatch);
            var isLinked = Count(model.Rows, i, inDesign).Count > 0;
            if (count == 1)
                bounds.Add((i, inDispatch[model.Rows.Columns[last]], model.Rows.Values[last]));
            else if (count > 1)
                bounds.Add((i, Operating.Length + CopyRow(dispatch, i, inDispatch), 1));
            else if (
                isLinked
                || !Verifier.IsWithin(model.RowLower[i], model.Rows.Dot(i, held.AsSpan()), model.RowUpper[i], 1)
            )
                CopyRow(designRows, i, inDesign);
        }
        (Dispatch, DesignRows) = (dispatch.Build(), designRows.Build());
        Scaled = new(Dispatch);

        double[] lower =
        [
            .. Dispatch.Lower.Select((bound, j) => bound * Scaled.PerUnit[j]),
            .. Enumerable.Repeat(double.NegativeInfinity, Dispatch.RowCount),
        ];
        double[] upper =
        [
            .. Dispatch.Upper.Select((bound, j) => bound * Scaled.PerUnit[j]),
            .. Enumerable.Repeat(double.PositiveInfinity, Dispatch.RowCount),
        ];
        var (link, moving) = (new ModelDraft(), new List<BoundRow>());
        foreach (var (row, j, coefficient) in bounds)
        {
            var (factor, shift) = (Scaled.PerUnit[j] / coefficient, model.Rows.Dot(row, held.AsSpan()));
            var (a, b) = (factor * (model.RowLower[row] - shift), factor * (model.RowUpper[row] - shift));
            if (Count(model.Rows, row, inDesign).Count == 0)
            {
                (lower[j], upper[j]) = (Math.Max(lower[j], Math.Min(a, b)), Math.Min(upper[j], Math.Max(a, b)));
                continue;
            }
            CopyRow(link, row, inDesign, -factor);
            moving.Add(new(j, Math.Min(a, b), Math.Max(a, b)));
        }
        (ScaledLower, ScaledUpper, Link, BoundRows) = (lower.Freeze(), upper.Freeze(), link.Build().Rows, [.. moving]);

        int CopyRow(ModelDraft draft, int row, int[] positions, double factor = 1)
        {
            for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
            {
                if (positions[model.Rows.Columns[k]] is >= 0 and var position)
                    draft.AddTerm(position, factor * model.Rows.Values[k]);
            }
            var shift = model.Rows.Dot(row, held.AsSpan());
            return draft.EndRow(model.RowLower[row] - shift, model.RowUpper[row] - shift);
        }
    }

    /// <summary>The design's variables, by their positions in the model.</summary>
    public ImmutableArray<int> Design { get; }

    public double[] DesignLower { get; }

    public double[] DesignUpper { get; }

    public double[] DesignCosts { get; }

    /// <summary>The design's bounds, and the rows that hold nothing else.</summary>
    public LinearModel DesignRows { get; }

    /// <summary>The dispatch's variables, by their positions in the model.</summary>
    public ImmutableArray<int> Operating { get; }

    /// <summary>The cost of the variables that cannot move.</summary>
    public double HeldCost { get; }

    /// <summary>The rows with several dispatch variables. Its bounds are not meant for use.</summary>
    public LinearModel Dispatch { get; }

    public ScaledLp Scaled { get; }

    /// <summary>The bounds in <see cref="Scaled"/> that no design moves.</summary>
    public ImmutableArray<double> ScaledLower { get; }

    /// <inheritdoc cref="ScaledLower"/>
    public ImmutableArray<double> ScaledUpper { get; }

    /// <summary>The bounds that the design moves, each by its row of <see cref="Link"/> times the design.</summary>
    public ImmutableArray<BoundRow> BoundRows { get; }

    public SparseMatrix Link { get; }

    /// <summary>The variables behind the axes that are free to move.</summary>
    public static ImmutableArray<int> DesignOf(LinearModel model, AxisSet axes) =>
        [.. axes.Terms.Columns.Distinct().Where(j => model.Lower[j] < model.Upper[j]).Order()];

    public double[] DesignOf(ImmutableArray<double> values) => [.. Design.Select(j => values[j])];

    /// <summary>
    /// Adds the row that the total cost, the variable after the design's, is at least the design's own cost plus the
    /// least that the dispatch's bounds allow. It keeps the first designs within reason.
    /// </summary>
    public void AddCostFloor(ModelDraft draft)
    {
        var least =
            HeldCost
            + Scaled
                .Costs.Select((cost, j) => cost == 0 ? 0 : cost * (cost > 0 ? ScaledLower[j] : ScaledUpper[j]))
                .Sum();
        if (!double.IsFinite(least))
            return;
        draft.AddDense(DesignCosts, -1);
        draft.AddTerm(Design.Length, 1);
        draft.EndRow(least, double.PositiveInfinity);
    }

    public double[] Join(ReadOnlySpan<double> design, ReadOnlySpan<double> dispatch)
    {
        double[] values = [.. held];
        for (var k = 0; k < design.Length; k++)
            values[Design[k]] = design[k];
        for (var k = 0; k < dispatch.Length; k++)
            values[Operating[k]] = dispatch[k];
        return values;
    }

    private static (int Count, int Last) Count(SparseMatrix rows, int row, int[] positions)
    {
        var (count, last) = (0, 0);
        for (var k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            if (positions[rows.Columns[k]] >= 0)
                (count, last) = (count + 1, k);
        }
        return (count, last);
    }

    private static int[] Positions(ImmutableArray<int> chosen, int count)
    {
        var positions = Arrays.Filled(count, -1);
        for (var k = 0; k < chosen.Length; k++)
            positions[chosen[k]] = k;
        return positions;
    }
}

/// <summary>Bounds on a variable of the scaled dispatch, for a design of all zeros.</summary>
internal readonly record struct BoundRow(int Variable, double Lower, double Upper);
