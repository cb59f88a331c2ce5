using System.Diagnostics;

namespace NearOpt.Benchmarks;

/// <summary>
/// The baseline: the whole model with a budget row, solved again for each set of weights, with nothing else timed.
/// </summary>
internal sealed record SolverLoop(string Name, SolveRequest Request)
{
    public static SolverLoop[] All { get; } =
    [
        new("cold", new() { FromScratch = true, Algorithm = LpAlgorithm.DualSimplex }),
        new("barrier", new() { FromScratch = true, Algorithm = LpAlgorithm.Barrier }),
        new("dual", new() { Algorithm = LpAlgorithm.DualSimplex }),
        new("primal", new() { Algorithm = LpAlgorithm.PrimalSimplex }),
    ];

    /// <summary>
    /// The seconds per search and each search's optimum; null if the loop takes longer in all than
    /// <paramref name="limit"/>.
    /// </summary>
    public (double Seconds, List<double> Optima)? Run(
        RegionShape shape,
        ISolverBackend solver,
        Basis? optimalBasis,
        IReadOnlyList<ImmutableArray<double>> searches,
        TimeSpan? limit
    )
    {
        using var session = solver.Load(shape.WithBudget);
        var (clock, optima) = (new Stopwatch(), new List<double>());
        foreach (var weights in searches)
        {
            var costs = shape.Axes.Spread(weights.AsSpan(), shape.Model.VariableCount);
            session.SetCosts(costs);
            if (clock.Elapsed >= limit)
                return null;
            clock.Start();
            var result = session.Solve(
                Request with
                {
                    TimeLimit = limit - clock.Elapsed,
                    Basis = optima.Count == 0 && !Request.FromScratch ? optimalBasis : null,
                },
                default
            );
            clock.Stop();
            if (result.Status != SolveStatus.Optimal)
                return null;
            optima.Add(costs.Zip(result.Values, (cost, value) => cost * value).Sum());
        }
        return (clock.Elapsed.TotalSeconds / searches.Count, optima);
    }
}
