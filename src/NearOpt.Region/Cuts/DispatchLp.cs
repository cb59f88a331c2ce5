namespace NearOpt.Region;

/// <summary>
/// The dispatch as an LP of which a design moves only the bounds. With the design held still, a row with one dispatch
/// variable is a bound on it. A row with several is a bound too: on its activity, which the simplex counts as a
/// variable.
/// </summary>
internal sealed class DispatchLp
{
    /// <param name="model">Presolved, so that no row holds a fixed variable.</param>
    /// <param name="design">The design's variables.</param>
    /// <param name="operating">The dispatch's variables.</param>
    public DispatchLp(LinearModel model, ImmutableArray<int> design, ImmutableArray<int> operating)
    {
        var inDesign = Positions.Of(design, model.VariableCount);
        var draft = new ModelDraft();
        foreach (var j in operating)
            draft.AddVariable(model.Lower[j], model.Upper[j], model.Costs[j]);
        var bounds = AddRows(draft, model, Positions.Of(operating, model.VariableCount));
        Model = draft.Build();
        Scaled = new(Model);

        var lower = Arrays.Filled(Scaled.Size, double.NegativeInfinity);
        var upper = Arrays.Filled(Scaled.Size, double.PositiveInfinity);
        for (var j = 0; j < operating.Length; j++)
        {
            lower[j] = Model.Lower[j] * Scaled.PerUnit[j];
            upper[j] = Model.Upper[j] * Scaled.PerUnit[j];
        }
        var link = new ModelDraft();
        var moving = new List<MovingBound>();
        foreach (var (row, j, coefficient) in bounds)
        {
            var factor = Scaled.PerUnit[j] / coefficient;
            var least = factor * (factor > 0 ? model.RowLower[row] : model.RowUpper[row]);
            var most = factor * (factor > 0 ? model.RowUpper[row] : model.RowLower[row]);
            if (Positions.Count(model.Rows, row, inDesign) == 0)
            {
                lower[j] = Math.Max(lower[j], least);
                upper[j] = Math.Min(upper[j], most);
                continue;
            }
            link.AddTerms(model.Rows, row, inDesign, -factor);
            link.EndRow(0, 0);
            moving.Add(new(j, least, most));
        }
        Lower = lower.Freeze();
        Upper = upper.Freeze();
        Link = link.Build().Rows;
        MovingBounds = [.. moving];
    }

    /// <summary>The rows with several dispatch variables. Its bounds are not meant for use.</summary>
    public LinearModel Model { get; }

    public ScaledLp Scaled { get; }

    /// <summary>The bounds in <see cref="Scaled"/> that no design moves.</summary>
    public ImmutableArray<double> Lower { get; }

    /// <inheritdoc cref="Lower"/>
    public ImmutableArray<double> Upper { get; }

    /// <summary>The bounds that the design moves, each by its row of <see cref="Link"/> times the design.</summary>
    public ImmutableArray<MovingBound> MovingBounds { get; }

    public SparseMatrix Link { get; }

    /// <summary>The least that the bounds allow any dispatch to cost; minus infinity if they set no limit.</summary>
    public double LeastCost() =>
        Scaled.Costs.Select((cost, j) => cost == 0 ? 0 : cost * (cost > 0 ? Lower[j] : Upper[j])).Sum();

    // Gives each of the model's rows that concerns the dispatch, with the variable that it bounds.
    private static List<(int Row, int Variable, double Coefficient)> AddRows(
        ModelDraft draft,
        LinearModel model,
        int[] inDispatch
    )
    {
        var bounds = new List<(int, int, double)>();
        var rows = model.Rows;
        for (var row = 0; row < model.RowCount; row++)
        {
            var count = Positions.Count(rows, row, inDispatch);
            if (count > 1)
            {
                draft.AddTerms(rows, row, inDispatch);
                bounds.Add((row, draft.Costs.Count + draft.EndRow(0, 0), 1));
            }
            else if (count == 1)
            {
                var k = rows.Starts[row];
                while (inDispatch[rows.Columns[k]] < 0)
                    k++;
                bounds.Add((row, inDispatch[rows.Columns[k]], rows.Values[k]));
            }
        }
        return bounds;
    }
}

/// <summary>Bounds on a variable of the scaled dispatch, for a design of all zeros.</summary>
internal readonly record struct MovingBound(int Variable, double Lower, double Upper);
