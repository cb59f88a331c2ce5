namespace NearOpt.Region;

/// <summary>
/// Which axes are unbounded in the region. The matrix settles most. For the rest, one LP over the recession cone finds
/// every axis that can move one way only, and a few more find those that can move both ways.
/// </summary>
internal sealed class OpenAxes
{
    // A one-way gauge ends at 0 or at 1.
    private const double Halfway = 0.5;

    private readonly bool[] below;
    private readonly bool[] above;

    private readonly Limits limits;

    private OpenAxes(int count, Limits limits)
    {
        this.limits = limits;
        below = new bool[count];
        above = new bool[count];
    }

    /// <summary>The unscaled axes, each with its open sides.</summary>
    public static ImmutableArray<Axis> Describe(RegionShape shape, ISolverBackend solver, Limits limits)
    {
        var open = Find(shape, solver, limits);
        return [.. Enumerable.Range(0, shape.Axes.Count).Select(Describe)];

        Axis Describe(int axis) =>
            shape.Axes.Describe(axis, shape.Model) with
            {
                IsOpenBelow = open.below[axis],
                IsOpenAbove = open.above[axis],
            };
    }

    private static OpenAxes Find(RegionShape shape, ISolverBackend solver, Limits limits)
    {
        var axes = shape.Axes;
        var open = new OpenAxes(axes.Count, limits);
        var cone = new RecessionCone(shape.WithBudget);
        var draft = cone.ToDraft(out var position);

        // Each axis in doubt gets a gauge variable: a one-way axis moves at least as far as its gauge, a two-way axis
        // exactly as far.
        List<(int Axis, int Gauge)> oneWay = [],
            twoWay = [];
        for (var i = 0; i < axes.Count; i++)
        {
            var up = cone.MayGrow(axes.Terms, i, 1);
            var down = cone.MayGrow(axes.Terms, i, -1);
            if (!up && !down)
                continue;
            var gauge = (up, down) switch
            {
                (true, true) => draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity),
                (true, false) => draft.AddVariable(0, 1, cost: -1),
                _ => draft.AddVariable(-1, 0, cost: 1),
            };
            RecessionCone.AddTerms(draft, position, axes.Terms, i);
            draft.AddTerm(gauge, -1);
            draft.EndRow(up ? 0 : double.NegativeInfinity, down ? 0 : double.PositiveInfinity);
            (up && down ? twoWay : oneWay).Add((i, gauge));
        }
        if (oneWay.Count + twoWay.Count == 0)
            return open;

        using var session = solver.Load(draft.Build());
        var first = open.Solve(session, draft.Costs.Count);
        foreach (var (axis, gauge) in oneWay)
            open.Note(axis, first[gauge], Halfway);
        open.FindTwoWay(session, twoWay, draft.Costs.Count);
        return open;
    }

    private void FindTwoWay(ISolverSession session, List<(int Axis, int Gauge)> doubtful, int columns)
    {
        // A random sum of axes that can neither rise nor fall means that none of them moves.
        var random = RandomStreams.Create(0, 0);
        var unseen = doubtful.ToList();
        while (unseen.Count > 0)
        {
            double[] weights = [.. unseen.Select(_ => 1 + random.NextDouble())];
            Push(unseen, weights);
            Push(unseen, [.. weights.Select(weight => -weight)]);
            if (unseen.RemoveAll(entry => below[entry.Axis] || above[entry.Axis]) == 0)
                break;
        }

        // What moves one way may also move the other.
        foreach (var entry in doubtful.Where(entry => below[entry.Axis] != above[entry.Axis]))
            Push([entry], [above[entry.Axis] ? 1 : -1]);

        void Push(List<(int Axis, int Gauge)> group, double[] weights)
        {
            var costs = new double[columns];
            int[] gauges = [.. group.Select(entry => entry.Gauge)];
            for (var k = 0; k < gauges.Length; k++)
                costs[gauges[k]] = weights[k];
            session.SetCosts(costs);
            session.SetBounds(gauges, Arrays.Filled(gauges.Length, -1.0), Arrays.Filled(gauges.Length, 1.0));
            var direction = Solve(session, columns);
            session.SetBounds(
                gauges,
                Arrays.Filled(gauges.Length, double.NegativeInfinity),
                Arrays.Filled(gauges.Length, double.PositiveInfinity)
            );
            foreach (var (axis, gauge) in group)
                Note(axis, direction[gauge], Tolerances.Noise);
        }
    }

    private void Note(int axis, double movement, double threshold)
    {
        above[axis] |= movement > threshold;
        below[axis] |= movement < -threshold;
    }

    // Without an answer in time, nothing counts as open. A search that finds otherwise says so.
    private ImmutableArray<double> Solve(ISolverSession session, int columns)
    {
        var result = session.Solve(new(), limits);
        if (result.Status != SolveStatus.Optimal)
            result = session.Solve(new() { FromScratch = true, Careful = true }, limits);
        if (result.Limit == SolveLimit.Time)
            return new double[columns].Freeze();
        return result.Status == SolveStatus.Optimal
            ? result.Values
            : throw HostSide.PluginFault(
                $"The solver could not tell which axes are unbounded (status {result.Status}). "
                    + "Bound them under \"limits\", or try another solver."
            );
    }
}
