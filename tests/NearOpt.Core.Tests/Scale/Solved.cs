namespace NearOpt.Core.Tests;

/// <summary>A model's optimum and region, both from the solver that the options name.</summary>
internal sealed class Solved : IDisposable
{
    private readonly Experiment experiment;

    public Solved(LinearModel model, ExploreOptions options)
    {
        experiment = Regions.Experiment(model, options with { Workers = 1 });
        Optimum = experiment.FindOptimum(default);
        Region = new(experiment.ShapeAround(Optimum), Optimum, new(experiment.Solver));
    }

    public static string[] AllSolvers { get; } = ["highs", "glop", "clp", "cbc", "scip"];

    public static string[] MilpSolvers { get; } = ["highs", "cbc", "scip"];

    public Optimum Optimum { get; }

    public NearOptimalRegion Region { get; }

    /// <summary>One of the test cases, with a number in its text replaced.</summary>
    public static LinearModel Variant(string name, string number, string replacement) =>
        TestRun.Parse(File.ReadAllText(Repository.Case(name)).Replace(number, replacement, StringComparison.Ordinal));

    /// <summary>The least and the most of each axis in turn.</summary>
    public double[] Ends() => [.. Region.FindRanges().SelectMany(range => new[] { range.Min, range.Max })];

    public void Dispose()
    {
        Region.Dispose();
        experiment.Dispose();
    }
}
