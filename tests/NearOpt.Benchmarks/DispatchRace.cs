using System.CommandLine;
using System.Diagnostics;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Benchmarks;

/// <summary>Times our dual simplex against warm HiGHS, on the designs that a run by cuts has tried.</summary>
internal static class DispatchRace
{
    private const int Designs = 200;

    public static Command Command()
    {
        var configs = new Argument<string[]>("configs") { Description = "Configs of models that suit cuts." };
        var command = new Command("dispatch", "Compares the cuts' simplex with HiGHS. Times are ms per design.")
        {
            configs,
        };
        command.SetAction(parsed =>
        {
            Console.WriteLine("| Model | Our simplex | HiGHS | Speed-up |\n|---|--:|--:|--:|");
            foreach (var path in parsed.GetRequiredValue(configs))
                Console.WriteLine(Row(path));
        });
        return command;
    }

    private static string Row(string path)
    {
        var (model, configured) = Configs.Load(path);
        var options = configured with
        {
            Method = "random-vector",
            Alternatives = 5,
            Workers = 1,
            Resolve = ResolveMode.Cuts,
            ScaleByRange = false,
        };
        using var experiment = new Experiment(model, options, PluginCatalog.Discover([]), new(NullLogger.Instance));
        using (var loop = new RunLoop(experiment, experiment.FindOptimum(default), RunHistory.None, [], default))
            _ = loop.Run().Count();
        var parts = Decomposition.Of(
            experiment.Model,
            CutRules.DesignOf(experiment.Model, experiment.Axes, experiment.Roles)
        );
        var designs = experiment
            .Planes.For(parts)
            .Where(tried => tried.IsSolved)
            .TakeLast(Designs)
            .Select(tried => tried.Design)
            .ToList();

        var dispatch = new DispatchSolver(parts, experiment.Solver, perturbation: 1e-8);
        var unlimited = new Allowance(long.MaxValue, new(null), default);
        var own = Time(designs, design =>
            dispatch.Evaluate(design, null, double.PositiveInfinity, unlimited)!.IsSolved
        );
        using var session = experiment.Solver.Load(parts.Dispatch.Model);
        var highs = Time(designs, ByHighs(parts.Dispatch, session));
        return $"| {Path.GetFileNameWithoutExtension(path)} | {own:G3} | {highs:G3} | {highs / own:F1}× |";
    }

    // The first design is solved from cold, and is not timed.
    private static double Time(List<double[]> designs, Func<double[], bool> solve)
    {
        solve(designs[0]);
        var clock = Stopwatch.StartNew();
        var solved = designs.Skip(1).Count(solve);
        return solved == designs.Count - 1
            ? clock.Elapsed.TotalMilliseconds / solved
            : throw new InputException("A dispatch failed.");
    }

    private static Func<double[], bool> ByHighs(DispatchLp lp, ISolverSession session)
    {
        var state = new DualSimplex(lp.Scaled, 0).State;
        var bounds = new DesignBounds(lp, state);
        var count = lp.Scaled.Structurals;
        int[] columns = [.. Enumerable.Range(0, count)];
        int[] rows = [.. Enumerable.Range(0, lp.Scaled.RowCount)];
        var lower = new double[lp.Scaled.Size];
        var upper = new double[lp.Scaled.Size];
        return design =>
        {
            bounds.Move(design);
            for (var j = 0; j < lower.Length; j++)
                (lower[j], upper[j]) = (state.Lower[j] * lp.Scaled.Units[j], state.Upper[j] * lp.Scaled.Units[j]);
            session.SetBounds(columns, lower.AsSpan(0, count), upper.AsSpan(0, count));
            session.SetRowBounds(rows, lower.AsSpan(count), upper.AsSpan(count));
            return session.Solve(new() { Algorithm = LpAlgorithm.DualSimplex }, default).Status == SolveStatus.Optimal;
        };
    }
}
