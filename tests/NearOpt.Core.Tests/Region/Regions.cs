using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>Opens a region without a method, for tests that search it themselves.</summary>
internal static class Regions
{
    public static ISolverBackend Highs { get; } = Experiment(TestRun.Case("triangle.lp"), new()).Solver;

    /// <summary>By a plain solve of the whole model.</summary>
    public static Optimum OptimumOf(LinearModel model)
    {
        var values = OptimumSolve.Run(model, new ScalingSolver(Highs), new(), new()).Values;
        return new(values, new Objective(model).ValueOf(values.AsSpan()));
    }

    /// <summary>Split at the variables named <c>cap*</c>.</summary>
    public static Decomposition Split(LinearModel model, BendersTuning? tuning = null) =>
        new Decomposer(FamilyRoles.None).Split(model, Capacities(model), tuning ?? new());

    public static ImmutableArray<int> Capacities(LinearModel model) =>
        [.. Enumerable.Range(0, model.VariableCount).Where(j => Names.Matches("cap*", model.VariableNames[j]))];

    public static NearOptimalRegion Open(LinearModel model, ExploreOptions options, RegionContext context)
    {
        using var experiment = Experiment(model, options);
        var optimum = OptimumOf(model);
        return new(experiment.ShapeAround(optimum), optimum, context);
    }

    public static Experiment Experiment(LinearModel model, ExploreOptions options) =>
        new(model, options with { Method = "min-max" }, TestRun.BuiltIn, new(NullLogger.Instance));

    public static NearOptimalRegion Open(
        LinearModel model,
        ExploreOptions options,
        ISolverBackend? solver = null,
        Optimum? optimum = null
    )
    {
        using var experiment = Experiment(model, options);
        optimum ??= experiment.FindOptimum(default);
        return new(
            experiment.ShapeAround(optimum),
            optimum,
            new(solver ?? Highs) { Decomposer = experiment.Decomposer }
        );
    }

    public static double[] Directions(Random random, int length) =>
        [.. Enumerable.Range(0, length).Select(_ => 2 * random.NextDouble() - 1)];

    public static double Dot(IEnumerable<double> a, IEnumerable<double> b) => a.Zip(b, (p, q) => p * q).Sum();
}

/// <summary>HiGHS, with each solve seen, and its result open to change.</summary>
internal sealed class WatchedSolver(Func<LinearModel, SolveRequest, SolveResult, SolveResult>? change = null)
    : ISolverBackend
{
    public List<(LinearModel Model, SolveRequest Request)> Solves { get; } = [];

    public SolverCapabilities Capabilities { get; init; } = Regions.Highs.Capabilities;

    public ISolverSession Load(LinearModel model) => new Session(Regions.Highs.Load(model), (request, result) =>
        {
            lock (Solves)
                Solves.Add((model, request));
            return change?.Invoke(model, request, result) ?? result;
        });

    /// <summary>The solves of the whole model with its budget row.</summary>
    public List<SolveRequest> WholeSolves =>
        [.. Solves.Where(solve => solve.Model.RowNames.Contains("budget")).Select(solve => solve.Request)];

    private sealed class Session(ISolverSession real, Func<SolveRequest, SolveResult, SolveResult> watch)
        : ISolverSession
    {
        public void SetCosts(ReadOnlySpan<double> costs) => real.SetCosts(costs);

        public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            real.SetBounds(variables, lower, upper);

        public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            real.SetRowBounds(rows, lower, upper);

        public void AddRow(
            ReadOnlySpan<int> variables,
            ReadOnlySpan<double> coefficients,
            double lower,
            double upper
        ) => real.AddRow(variables, coefficients, lower, upper);

        public SolveResult Solve(SolveRequest request, CancellationToken cancellation) =>
            watch(request, real.Solve(request, cancellation));

        public void Dispose() => real.Dispose();
    }
}
