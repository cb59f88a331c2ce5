namespace NearOpt.Benders;

/// <summary>
/// One block as an LP of which a design moves only the bounds. With the design held still, a row with one of the
/// block's variables is a bound on it. A row with several is a bound too: on its activity, which the simplex counts as
/// a variable.
/// </summary>
internal sealed class Subproblem
{
    /// <param name="model">Presolved, so that no row holds a fixed variable.</param>
    /// <param name="variables">The block's.</param>
    /// <param name="rows">Those that hold any of them.</param>
    /// <param name="inDesign">Each variable's position in a design, or -1.</param>
    /// <param name="scratch">-1 for each variable, and left so.</param>
    public Subproblem(LinearModel model, ImmutableArray<int> variables, int[] rows, int[] inDesign, int[] scratch)
    {
        Variables = variables;
        var draft = new ModelDraft();
        foreach (var j in variables)
            scratch[j] = draft.AddVariable(model.Lower[j], model.Upper[j], model.Costs[j]);
        var bounds = Array.ConvertAll(rows, row => AsBound(draft, model.Rows, row, scratch));
        foreach (var j in variables)
            scratch[j] = -1;
        Model = draft.Build();
        Scaled = new(Model);

        var lower = Arrays.Filled(Scaled.Size, double.NegativeInfinity);
        var upper = Arrays.Filled(Scaled.Size, double.PositiveInfinity);
        for (var j = 0; j < variables.Length; j++)
            (lower[j], upper[j]) = (Model.Lower[j] / Scaled.Units[j], Model.Upper[j] / Scaled.Units[j]);

        var link = new ModelDraft();
        var moving = new List<MovingBound>();
        foreach (var (row, (j, coefficient)) in rows.Zip(bounds))
        {
            var scaled = coefficient * Scaled.Units[j];
            var (least, most) = FixedVariables.BoundsFrom(model, row, scaled);
            if (Positions.Count(model.Rows, row, inDesign) == 0)
            {
                (lower[j], upper[j]) = (Math.Max(lower[j], least), Math.Min(upper[j], most));
                continue;
            }
            link.AddTerms(model.Rows, row, inDesign, -1 / scaled);
            link.EndRow(0, 0);
            moving.Add(new(j, least, most));
        }

        (Lower, Upper, Moving) = (lower.Freeze(), upper.Freeze(), [.. moving]);
        (Linking, Link) = Compact(link.Build().Rows);
        LeastCost = Scaled.Costs.Select((cost, j) => cost == 0 ? 0 : cost * (cost > 0 ? lower[j] : upper[j])).Sum();
    }

    /// <summary>The positions of its variables in the whole model.</summary>
    public ImmutableArray<int> Variables { get; }

    /// <summary>The rows with several of its variables. Their bounds are not meant for use.</summary>
    public LinearModel Model { get; }

    public ScaledLp Scaled { get; }

    /// <summary>The bounds in <see cref="Scaled"/> that no design moves.</summary>
    public ImmutableArray<double> Lower { get; }

    /// <inheritdoc cref="Lower"/>
    public ImmutableArray<double> Upper { get; }

    /// <summary>The positions in a design of the linking variables: those that move any bound.</summary>
    public ImmutableArray<int> Linking { get; }

    /// <summary>
    /// The bounds that a design moves, each by its row of <see cref="Link"/> times the linking variables.
    /// </summary>
    public ImmutableArray<MovingBound> Moving { get; }

    public SparseMatrix Link { get; }

    /// <summary>The least that the bounds allow any solution to cost; minus infinity if they set no limit.</summary>
    public double LeastCost { get; }

    /// <summary>The linking variables' values.</summary>
    public double[] LinkedIn(double[] design)
    {
        var linked = new double[Linking.Length];
        for (var k = 0; k < linked.Length; k++)
            linked[k] = design[Linking[k]];
        return linked;
    }

    // The variable that a row bounds, with its coefficient. A longer row is added to the draft, and bounds its
    // activity.
    private static (int Variable, double Coefficient) AsBound(ModelDraft draft, SparseMatrix rows, int row, int[] own)
    {
        if (Positions.Count(rows, row, own) > 1)
        {
            draft.AddTerms(rows, row, own);
            return (draft.Costs.Count + draft.EndRow(0, 0), 1);
        }
        var k = rows.Starts[row];
        while (own[rows.Columns[k]] < 0)
            k++;
        return (own[rows.Columns[k]], rows.Values[k]);
    }

    // The columns that have entries, and the matrix over those alone.
    private static (ImmutableArray<int> Columns, SparseMatrix Matrix) Compact(SparseMatrix matrix)
    {
        ImmutableArray<int> used = [.. matrix.Columns.Distinct().Order()];
        var positions = Positions.Of(used, used.LastOrDefault() + 1);
        int[] columns = [.. matrix.Columns.Select(j => positions[j])];
        return (used, Matrices.FromRows([.. matrix.Starts], columns, [.. matrix.Values]));
    }
}

/// <summary>Bounds on a variable of a scaled subproblem, for a design of all zeros.</summary>
internal readonly record struct MovingBound(int Variable, double Lower, double Upper);
