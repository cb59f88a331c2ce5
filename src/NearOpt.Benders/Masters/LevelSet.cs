using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// The designs for which the cuts promise a given gain. The level method (Lemaréchal, Nemirovskii and Nesterov, 1995)
/// tries the one nearest to the incumbent. In many dimensions the master's own vertex swings wildly, and this does not.
/// </summary>
/// <remarks>
/// A point holds a design, the problem's further variables, and each block's cost. A variable stays put where the
/// incumbent and the vertex agree on it, so the many that rest at a bound cost nothing until the master wants them.
/// </remarks>
internal sealed class LevelSet
{
    // Only the design's move matters, so the variables that follow from it move this much more freely.
    private const double FollowingUnit = 10;

    // As a share of the distance to the vertex: the digits that a projection keeps.
    private const double Accuracy = 1e-11;

    // Feasibility cuts are kept at this many times that accuracy, since the subproblems forgive less.
    private const double Margin = 10;

    private readonly Decomposition parts;
    private readonly MasterProblem problem;
    private readonly CutPool pool;
    private readonly double[] centre;
    private readonly double[] vertex;
    private readonly double[] units;
    private readonly int[] moving;
    private readonly double tolerance;
    private readonly Projection projection;
    private readonly HashSet<Cut> added = new(ReferenceEqualityComparer.Instance);
    private long scans;

    /// <param name="parts">The model, decomposed.</param>
    /// <param name="problem">What is asked.</param>
    /// <param name="pool">Supplies the cuts.</param>
    /// <param name="incumbent">The design to stay near.</param>
    /// <param name="master">The master's design.</param>
    public LevelSet(Decomposition parts, MasterProblem problem, CutPool pool, double[] incumbent, double[] master)
    {
        (this.parts, this.problem, this.pool) = (parts, problem, pool);
        (centre, vertex) = (PointOf(incumbent), PointOf(master));
        var own = DesignMetric.UnitsAt(incumbent[..parts.DesignModel.VariableCount], parts, pool);
        units =
        [
            .. own,
            .. Arrays.Filled(FirstBlock - own.Length, FollowingUnit * own.Max()),
            .. Arrays.Filled(parts.BlockCount, FollowingUnit),
        ];
        moving = [.. Enumerable.Range(0, centre.Length).Where(k => k >= own.Length || centre[k] != vertex[k])];
        tolerance = Accuracy * TensorPrimitives.Norm<double>(MoveTo(vertex));
        double[] lower = [.. problem.Model.Lower, .. parts.Subproblems.Select(block => block.LeastCost)];
        double[] upper = [.. problem.Model.Upper, .. Arrays.Filled(parts.BlockCount, double.PositiveInfinity)];
        projection = new(MoveTo(lower), MoveTo(upper), tolerance);
    }

    public long Work => projection.Work + scans;

    private int FirstBlock => problem.Model.VariableCount;

    /// <summary>
    /// The nearest design whose objective the cuts put at a level or below; null if rounding hides it.
    /// </summary>
    public double[]? Nearest(double level)
    {
        AddOwnRows(level);
        do
        {
            if (!projection.Solve())
                return null;
        } while (AddMostViolated(Reached()));

        var design = Reached()[..FirstBlock];
        return problem.Allows(design) ? design : null;
    }

    private double[] PointOf(double[] design) => [.. design, .. pool.LeastCosts(parts, design)];

    private double[] MoveTo(double[] point) => [.. moving.Select(k => (point[k] - centre[k]) / units[k])];

    // What lies within the tolerance of its lower bound is put on it, so that a plant of no size has none.
    private double[] Reached()
    {
        var own = problem.Model;
        double[] point = [.. centre];
        foreach (var (k, move) in moving.Zip(projection.Point))
        {
            point[k] += units[k] * move;
            if (k < FirstBlock)
                point[k] =
                    point[k] < own.Lower[k] + tolerance * units[k] ? own.Lower[k] : Math.Min(point[k], own.Upper[k]);
        }

        return point;
    }

    private void AddOwnRows(double level)
    {
        var own = problem.Model;
        foreach (var sum in parts.Totals)
            AddLevelAndBudget(sum, level);
        for (var row = 0; row < own.RowCount; row++)
        {
            Add(own.Rows.ColumnsOf(row), own.Rows.ValuesOf(row), own.RowUpper[row]);
            Add(
                own.Rows.ColumnsOf(row),
                [.. own.Rows.ValuesOf(row).ToArray().Select(value => -value)],
                -own.RowLower[row]
            );
        }
    }

    private void AddLevelAndBudget(CostSum sum, double level)
    {
        var cost = new double[centre.Length];
        sum.DesignCosts.CopyTo(cost);
        foreach (var block in sum.Blocks)
            cost[FirstBlock + block] = 1;
        double[] objective =
        [
            .. cost.Select((own, k) => problem.CostWeight * own + (k < FirstBlock ? problem.Model.Costs[k] : 0)),
        ];
        int[] all = [.. Enumerable.Range(0, centre.Length)];
        Add(all, objective, level - problem.CostWeight * sum.Held);
        Add(all, cost, problem.Budget - sum.Held);
    }

    private bool AddMostViolated(double[] point)
    {
        var linked = parts.LinkedIn(point);
        var violated = new List<(double Depth, Cut Cut)>();
        foreach (var cut in pool.Cuts)
        {
            var excess = cut.ValueAt(linked[cut.Block]) - (cut.IsFeasibility ? 0 : point[FirstBlock + cut.Block]);
            if (excess > 0 && !added.Contains(cut))
                violated.Add((excess / Math.Max(cut.Length, Tolerances.Zero), cut));
            scans += cut.Work;
        }

        var wanted = 4 + moving.Length / 4;
        foreach (var (_, cut) in violated.OrderByDescending(entry => entry.Depth).Take(wanted))
        {
            added.Add(cut);
            int[] columns = [.. parts.Subproblems[cut.Block].Linking, FirstBlock + cut.Block];
            Add(columns, [.. cut.Slope, cut.IsFeasibility ? 0 : -1], -cut.Constant, keepsClear: cut.IsFeasibility);
        }

        return violated.Count > 0;
    }

    private void Add(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double bound, bool keepsClear = false)
    {
        if (!double.IsFinite(bound))
            return;
        var row = new double[centre.Length];
        for (var k = 0; k < columns.Length; k++)
            row[columns[k]] = values[k];
        var normal = Array.ConvertAll(moving, k => row[k] * units[k]);
        var length = TensorPrimitives.Norm<double>(normal);
        if (length == 0)
            return;

        // Half way to the vertex lies a design that meets all rows, and the margin must leave that one in.
        var (room, roomAtVertex) = (RoomAt(centre), RoomAt(vertex));
        var margin = keepsClear ? Math.Min(Margin * tolerance, (room + roomAtVertex) / 2) : 0;
        TensorPrimitives.Divide<double>(normal, length, normal);
        projection.Add(normal, room - margin);

        double RoomAt(double[] point) => (bound - TensorPrimitives.Dot<double>(row, point)) / length;
    }
}
