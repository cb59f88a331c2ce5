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
        var parts = new CutSuitability(
            experiment.Model,
            experiment.Axes,
            experiment.Settings,
            experiment.ContextFor(default),
            null
        ).Parts;
        var solved = experiment.Cuts.Evaluations.Where(tried => tried.IsSolved).TakeLast(Designs);
        var designs = solved.Select(tried => tried.Design).ToList();

        var block = new SubproblemSolver(parts, 0, experiment.Solver, new(), inherited: null);
        var own = Time(designs, design => block.Solve(design, double.PositiveInfinity, new()).Ending.IsOptimal);
        using var session = experiment.Solver.Load(parts.Subproblems[0].Model);
        var highs = Time(designs, ByHighs(parts.Subproblems[0], session));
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

    private static Func<double[], bool> ByHighs(Subproblem lp, ISolverSession session)
    {
        var simplex = new DualSimplex(lp.Scaled, 0);
        var bounds = new MovingBounds(lp, simplex);
        var count = lp.Scaled.Structurals;
        int[] columns = [.. Enumerable.Range(0, count)];
        int[] rows = [.. Enumerable.Range(0, lp.Scaled.RowCount)];
        var lower = new double[lp.Scaled.Size];
        var upper = new double[lp.Scaled.Size];
        return design =>
        {
            bounds.Move(lp.LinkedIn(design));
            for (var j = 0; j < lower.Length; j++)
                (lower[j], upper[j]) = (simplex.Lower[j] * lp.Scaled.Units[j], simplex.Upper[j] * lp.Scaled.Units[j]);
            session.SetBounds(columns, lower.AsSpan(0, count), upper.AsSpan(0, count));
            session.SetRowBounds(rows, lower.AsSpan(count), upper.AsSpan(count));
            return session.Solve(new() { Algorithm = LpAlgorithm.DualSimplex }, default).Status == SolveStatus.Optimal;
        };
    }
}
