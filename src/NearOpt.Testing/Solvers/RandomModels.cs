namespace NearOpt.Testing;

/// <summary>Models too irregular for a presolve to finish, each fixed by its seed.</summary>
internal static class RandomModels
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>An LP that keeps a simplex solver busy for many seconds, though it loads at once.</summary>
    public static LinearModel HardLp => Feasible(1, 3000, 2500, 12);

    /// <summary>
    /// A market split (Cornuéjols and Dawande): feasible points are easy to find, and a proof takes hours.
    /// </summary>
    public static LinearModel HardMilp
    {
        get
        {
            const int Items = 50;
            const int Markets = 6;
            var random = new Random(1);
            var draft = new ModelDraft();
            for (var j = 0; j < Items; j++)
                draft.AddVariable(0, 1, isInteger: true);
            for (var i = 0; i < Markets; i++)
            {
                double[] row = [.. Enumerable.Range(0, Items).Select(_ => random.Next(1, 100))];
                draft.AddDense(row);
                draft.AddTerm(draft.AddVariable(0, Infinity, 1), 1);
                draft.AddTerm(draft.AddVariable(0, Infinity, 1), -1);
                draft.EndRow(Math.Floor(row.Sum() / 2), Math.Floor(row.Sum() / 2));
            }
            return draft.Build();
        }
    }

    /// <summary>
    /// Bounded, and feasible where every variable is 1. Its rows are of every kind, and with
    /// <paramref name="integers"/> a few variables are whole.
    /// </summary>
    public static LinearModel Feasible(int seed, int columns = 24, int rows = 16, int perRow = 6, bool integers = false)
    {
        var random = new Random(seed);
        var draft = new ModelDraft();
        for (var j = 0; j < columns; j++)
            draft.AddVariable(-random.Next(3), random.Next(2, 9), Coefficient(random), integers && j % 6 == 0);
        for (var i = 0; i < rows; i++)
        {
            var (variables, coefficients) = Row(random, columns, perRow);
            var sum = coefficients.Sum();
            var room = 1 + 3 * random.NextDouble();
            var (lower, upper) = (i % 4) switch
            {
                0 => (-Infinity, sum + room),
                1 => (sum, sum),
                2 => (sum - room, Infinity),
                _ => (sum - room, sum + room),
            };
            draft.AddTerms(variables, coefficients);
            draft.EndRow(lower, upper);
        }
        return draft.Build();
    }

    /// <summary>
    /// A feasible model with one more row, which asks a little more of its costs than the other rows allow.
    /// </summary>
    public static LinearModel Infeasible(LinearModel model, double optimum)
    {
        var draft = new ModelDraft(model);
        draft.AddDense(model.Costs.AsSpan());
        draft.EndRow(-Infinity, optimum - 1);
        return draft.Build();
    }

    /// <summary>Without any bound on its variables, a model with more of them than rows is unbounded.</summary>
    public static LinearModel Unbounded(LinearModel model) =>
        model.With(
            lower: Arrays.Filled(model.VariableCount, -Infinity).Freeze(),
            upper: Arrays.Filled(model.VariableCount, Infinity).Freeze()
        );

    public static (int[] Variables, double[] Coefficients) Row(Random random, int columns, int length)
    {
        var variables = new SortedSet<int>();
        while (variables.Count < length)
            variables.Add(random.Next(columns));
        return ([.. variables], [.. variables.Select(_ => Coefficient(random))]);
    }

    public static double Coefficient(Random random) => (2 * random.Next(2) - 1) * (0.5 + 4 * random.NextDouble());
}
