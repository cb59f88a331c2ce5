namespace NearOpt.Region;

/// <summary>
/// The small LP over the planes, whose optimum no feasible design can beat. It holds only the planes that have been
/// violated during its life. Where the design has no bounds it uses a box, which grows when it gets in the way.
/// </summary>
internal sealed class OuterLp : IDisposable
{
    private const double Violated = 1e-8;

    private readonly CostSurface surface;
    private readonly ISolverSession session;
    private readonly HashSet<Evaluation> loaded = new(ReferenceEqualityComparer.Instance);
    private readonly int[] columns;
    private readonly double[] centre;
    private readonly int size;
    private double reach;
    private SolveResult? solved;

    /// <param name="surface">Supplies the planes.</param>
    /// <param name="model">The design's variables, then the total cost, then any others.</param>
    /// <param name="centre">The middle of the box.</param>
    /// <param name="solver">Solves the LP.</param>
    public OuterLp(CostSurface surface, LinearModel model, double[] centre, ISolverBackend solver)
    {
        (this.surface, this.centre, size, session) = (surface, centre, centre.Length, solver.Load(model));
        (columns, reach) = (
            [.. Enumerable.Range(0, size + 1)],
            Math.Max(1, centre.Select(Math.Abs).DefaultIfEmpty().Max())
        );
        Widen();
    }

    public double[] Design { get; private set; } = [];

    public double Cost { get; private set; }

    /// <summary>Whether the box holds the answer back, so that it bounds nothing.</summary>
    public bool IsBoxedIn =>
        Enumerable
            .Range(0, size)
            .Any(k =>
                solved!.ReducedCosts[k] is var reduced
                && Math.Abs(reduced) > 1e-9
                && double.IsInfinity(reduced > 0 ? surface.Parts.DesignLower[k] : surface.Parts.DesignUpper[k])
            );

    /// <summary>False when the box is already absurdly large.</summary>
    public bool Widen()
    {
        reach *= 10;
        var parts = surface.Parts;
        session.SetBounds(
            columns.AsSpan(0, size),
            [.. parts.DesignLower.Select((bound, k) => double.IsFinite(bound) ? bound : centre[k] - reach)],
            [.. parts.DesignUpper.Select((bound, k) => double.IsFinite(bound) ? bound : centre[k] + reach)]
        );
        solved = null;
        return reach < 1e13;
    }

    public void Include(Evaluation evaluation)
    {
        if (!loaded.Add(evaluation))
            return;
        session.AddRow(
            columns,
            [.. evaluation.Plane.Normal, evaluation.Plane.CostWeight],
            double.NegativeInfinity,
            evaluation.Plane.Limit
        );
        surface.MarkUsed(evaluation);
        solved = null;
    }

    /// <summary>Finds the optimum over all known planes. False if the solver finds none.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        while (true)
        {
            if (solved is null && !Resolve(cancellation))
                return false;
            var violated = new List<(double Depth, Evaluation Evaluation)>();
            foreach (var evaluation in surface.Known)
            {
                if (
                    evaluation.Plane.Violation(Design, Cost) is > Violated and var depth
                    && !loaded.Contains(evaluation)
                )
                    violated.Add((depth, evaluation));
            }
            surface.Charge(surface.Known.Count * (4L + size / 16));
            if (violated.Count == 0)
                return true;
            foreach (var (_, evaluation) in violated.OrderByDescending(entry => entry.Depth).Take(4 + size / 4))
                Include(evaluation);
        }
    }

    public void Dispose() => session.Dispose();

    private bool Resolve(CancellationToken cancellation)
    {
        var result = session.Solve(new() { Algorithm = LpAlgorithm.DualSimplex }, cancellation);
        if (result.Status != SolveStatus.Optimal)
            result = session.Solve(new() { FromScratch = true }, cancellation);
        surface.Charge(30_000 + (long)loaded.Count * size * (12 + result.Iterations / 2));
        if (result is not { Status: SolveStatus.Optimal, ReducedCosts.IsEmpty: false })
            return false;
        (solved, Design, Cost) = (result, [.. result.Values[..size]], result.Values[size]);
        return true;
    }
}
