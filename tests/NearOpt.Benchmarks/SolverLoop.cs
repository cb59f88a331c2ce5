using System.Diagnostics;

namespace NearOpt.Benchmarks;

/// <summary>
/// The baseline: the whole model with a budget row, solved again for each set of weights, with nothing else timed.
/// </summary>
internal sealed record SolverLoop(string Name, SolveRequest Request)
{
    private static readonly SolverLoop[] All =
    [
        new("barrier", new() { FromScratch = true, Algorithm = LpAlgorithm.Barrier }),
        new("cold", new() { FromScratch = true, Algorithm = LpAlgorithm.DualSimplex }),
        new("primal", new() { Algorithm = LpAlgorithm.PrimalSimplex }),
        new("dual", new() { Algorithm = LpAlgorithm.DualSimplex }),
    ];

    /// <summary>
    /// The quicker of barrier and simplex for the optimum, with the basis that the warm loops start from.
    /// </summary>
    public static Timing SolveOptimum(RegionShape shape, ISolverBackend solver)
    {
        var loops = All.Where(loop => loop.Request.FromScratch);
        var best = Fastest(
            loops,
            shape.Constrained,
            solver,
            null,
            [
                [.. shape.Constrained.Costs],
            ]
        );
        return best with { Basis = best.Basis?.ExtendedTo(shape.Model.VariableCount, shape.WithBudget.RowCount) };
    }

    public static Timing Fastest(
        RegionShape shape,
        ISolverBackend solver,
        Basis? start,
        List<ImmutableArray<double>> searches
    )
    {
        var costs = searches.ConvertAll(weights => shape.Axes.Spread(weights.AsSpan(), shape.Model.VariableCount));
        // Costs near 1 suit the solver's tolerances.
        var sizes = costs.ConvertAll(own => own.Max(Math.Abs));
        var scaled = costs.Zip(sizes, (own, size) => Array.ConvertAll(own, cost => cost / size)).ToList();
        var best = Fastest(All, shape.WithBudget, solver, start, scaled);
        return best with { Optima = [.. best.Optima.Zip(sizes, (optimum, size) => optimum * size)] };
    }

    // Each loop is stopped once it is slower than the fastest so far.
    private static Timing Fastest(
        IEnumerable<SolverLoop> loops,
        LinearModel model,
        ISolverBackend solver,
        Basis? start,
        List<double[]> costs
    )
    {
        Timing? best = null;
        foreach (var loop in loops)
        {
            using var session = solver.Load(model);
            TimeSpan? limit = best is null ? null : TimeSpan.FromSeconds(best.Seconds * costs.Count);
            if (loop.Run(session, start, costs, limit) is { } timing && !(timing.Seconds >= best?.Seconds))
                best = timing;
        }
        return best ?? throw new InputException("No plain loop solves the model.");
    }

    private Timing? Run(ISolverSession session, Basis? start, List<double[]> searches, TimeSpan? limit)
    {
        var clock = new Stopwatch();
        var optima = new List<double>();
        Basis? basis = null;
        foreach (var costs in searches)
        {
            session.SetCosts(costs);
            if (clock.Elapsed >= limit)
                return null;
            var request = Request with
            {
                TimeLimit = limit - clock.Elapsed,
                Basis = optima.Count == 0 && !Request.FromScratch ? start : null,
            };
            clock.Start();
            var result = session.Solve(request, default);
            clock.Stop();
            if (result.Status != SolveStatus.Optimal)
                return null;
            optima.Add(costs.Zip(result.Values, (cost, value) => cost * value).Sum());
            basis = result.Basis;
        }
        return new(Name, clock.Elapsed.TotalSeconds / searches.Count, optima, basis);
    }
}

/// <summary>One loop's seconds per solve, each solve's optimum, and the last one's basis.</summary>
internal sealed record Timing(string Name, double Seconds, List<double> Optima, Basis? Basis);
