namespace NearOpt.Solving;

/// <summary>
/// Gives each square of the objective a variable that bears its cost. A <see cref="BridgedSolver"/> keeps that variable
/// above the square. With one for each square, tangents found at different solutions combine freely, so few are needed.
/// </summary>
internal static class QuadraticBridge
{
    // What the narrowest cells may lose: together a share of the room, and each a height that a solver still sees.
    private const double ShareOfRoom = 1e-7;
    private const double LeastHeight = 1e-9;

    // Tangents that are nearer together than this share of their place are parallel to a solver.
    private const double LeastShare = 1.0 / (1 << 18);

    public static ImmutableArray<Parabola> Add(ModelDraft draft, LinearModel model, Fineness fineness)
    {
        var squares = SumOfSquares.Of(model);
        if (squares.Count == 0)
            return [];

        // The new variables cost what a typical one does, so that the solver's tolerances suit them too.
        double[] costs = [.. model.Costs.Where(cost => cost != 0).Select(Math.Abs)];
        var unit = Median(costs.Length > 0 ? costs : squares.Select(square => square.Weight));
        var roomEach = fineness.Room / unit / squares.Count;
        return [.. squares.Select(Add)];

        Parabola Add(Square square, int position)
        {
            var curvature = square.Weight / unit;
            var centre = fineness.Centre.IsEmpty ? 0 : square.ArgumentAt(fineness.Centre.AsSpan());
            var narrowest = Math.Sqrt(Math.Max(LeastHeight, ShareOfRoom * roomEach) / curvature);
            if (LeastShare * Math.Abs(centre) > narrowest)
                (square, centre) = (MeasuredFrom(centre, square, draft, Objective.Sign(model)), 0);
            var grid = new Grid(centre, fineness.Bits, narrowest, fineness.StretchOf(position));
            var argument = ArgumentOf(draft, square);
            var height = AddHeight(draft, Objective.Sign(model) * unit);
            return new(square, argument, height, curvature, grid)
            {
                Stride = Math.Sqrt(Math.Max(1, roomEach) / curvature),
            };
        }
    }

    // w·a² = w·(a − c)² + 2wc·a − wc². The large parts then cancel here, and not in the solver.
    private static Square MeasuredFrom(double origin, Square square, ModelDraft draft, double sign)
    {
        foreach (var (variable, coefficient) in square.Columns.Zip(square.Values))
            draft.Costs[variable] += sign * 2 * square.Weight * origin * coefficient;
        return square with { Origin = origin };
    }

    // The tangent at zero is a row: with a bound in its place, a height of zero would pass for an unused penalty.
    private static int AddHeight(ModelDraft draft, double cost)
    {
        var height = draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, cost);
        draft.AddTerm(height, 1);
        draft.EndRow(0, double.PositiveInfinity);
        return height;
    }

    private static int ArgumentOf(ModelDraft draft, Square square)
    {
        if (square is { Columns: [var only], Origin: 0 })
            return only;
        var sum = draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity);
        draft.AddTerms(square.Columns.AsSpan(), square.Values.AsSpan());
        draft.AddTerm(sum, -1);
        draft.EndRow(square.Origin, square.Origin);
        return sum;
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
