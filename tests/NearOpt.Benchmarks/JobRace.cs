using System.CommandLine;
using System.Diagnostics;
using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Formats;

namespace NearOpt.Benchmarks;

/// <summary>
/// Times the user's whole job, from the model file to the tenth plan of <c>--auto</c>, in plain solves of the same
/// model. All times are CPU times on one thread.
/// </summary>
internal sealed class JobRace(string command, string path, bool relax)
{
    private const int Plans = 10;

    // The usual gap of other tools' loops.
    private const double Gap = 0.1;

    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(20);

    public static Command Command()
    {
        var models = new Argument<string[]>("models") { Description = "Model files." };
        var nearopt = new Option<string>("--command")
        {
            Description = "The published command.",
            DefaultValueFactory = _ => "artifacts/nearopt/nearopt",
        };
        var seeds = new Option<int>("--seeds") { Description = "How many runs.", DefaultValueFactory = _ => 3 };
        var relax = new Option<bool>("--relax") { Description = "Drops integrality." };
        var command = new Command("job", "Times --auto from the file to its tenth plan, in plain solves.")
        {
            models,
            nearopt,
            seeds,
            relax,
        };
        command.SetAction(parsed =>
        {
            Console.WriteLine("| Model | Rows | One solve, s | First plan | Tenth plan | Plain loop | Memory, MB |");
            Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
            foreach (var path in parsed.GetRequiredValue(models))
                Console.WriteLine(
                    new JobRace(parsed.GetRequiredValue(nearopt), path, parsed.GetValue(relax)).Row(
                        parsed.GetValue(seeds)
                    )
                );
        });
        return command;
    }

    private static double CpuSeconds(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    private string Row(int seeds)
    {
        var model = ModelFile.Read(path).Model;
        var (solve, loop) = PlainTimes(model);
        var jobs = Enumerable.Range(1, seeds).Select(Run).ToList();
        var tenth = jobs.ConvertAll(job =>
            job.Times.ElementAtOrDefault(Plans - 1) is > 0 and var time ? time / solve : double.NaN
        );
        var first = jobs.Max(job => job.Times.FirstOrDefault(double.NaN)) / solve;
        return $"| {Path.GetFileName(path).Split('.')[0]} | {model.RowCount:N0} | {solve:G2} "
            + $"| {first:G2} | {tenth.Min():G2} to {tenth.Max():G2} "
            + $"| {loop / solve:F0} | {jobs.Max(job => job.Bytes) >> 20} |";
    }

    // One solve by the faster of the barrier without crossover and the simplex. The loop adds ten searches by the same
    // means, of which one is timed: the least of the axis that costs most.
    private (double Solve, double Loop) PlainTimes(LinearModel model)
    {
        var plain = new PluginChoice(
            PluginDefaults.Solver,
            new { options = new { run_crossover = "off", mip_rel_gap = "1e-3" } }
        );
        var options = ExploreOptions.Auto(model) with { Solver = plain, Relax = relax, Gap = Gap };
        using var experiment = new Experiment(model, options, PluginCatalog.Discover([]), new(NullLogger.Instance));
        var form = experiment.Model.With(costs: new Objective(experiment.Model).SolverCosts);
        var (fastest, way, values) = (double.PositiveInfinity, new SolveRequest(), ImmutableArray<double>.Empty);
        foreach (
            var algorithm in form.HasIntegers
                ? [LpAlgorithm.Automatic]
                : new[] { LpAlgorithm.Barrier, LpAlgorithm.DualSimplex }
        )
        {
            var request = new SolveRequest { Algorithm = algorithm };
            var (seconds, result) = Time(
                experiment.Solver,
                form,
                request with
                {
                    TimeLimit = double.IsFinite(fastest) ? TimeSpan.FromSeconds(fastest) : null,
                }
            );
            if (result.Status == SolveStatus.Optimal && seconds < fastest)
                (fastest, way, values) = (seconds, request, result.Values);
        }
        if (values.IsEmpty)
            throw new InputException($"The solver finds no optimum of {path}.");

        var shape = experiment.ShapeAround(new(values, new Objective(experiment.Model).ValueOf(values.AsSpan())));
        var dearest = Enumerable
            .Range(0, shape.Axes.Count)
            .MaxBy(i => shape.Axes.Describe(i, shape.Model).Cost * shape.OptimumPoint[i]);
        var costs = shape.Axes.Spread(
            Goal.Along(dearest, shape.Axes.Count, isMax: false).Weights.AsSpan(),
            form.VariableCount
        );
        return (
            fastest,
            fastest + Plans * Time(experiment.Solver, shape.WithBudget.With(costs: costs.Freeze()), way).Seconds
        );
    }

    private static (double Seconds, SolveResult Result) Time(
        ISolverBackend solver,
        LinearModel model,
        SolveRequest request
    )
    {
        using var session = solver.Load(model);
        var result = new SolveResult(SolveStatus.Failed);
        return (CpuSeconds(() => result = session.Solve(request, default)), result);
    }

    // When each plan was in alternatives.csv.
    private (List<double> Times, long Bytes) Run(int seed)
    {
        var folder = Directory.CreateTempSubdirectory("nearopt-job");
        string[] settings =
        [
            "--set",
            "ranges=false",
            "--set",
            $"relax={(relax ? "true" : "false")}",
            "--seed",
            $"{seed}",
        ];
        var start = new ProcessStartInfo(
            command,
            ["run", path, "--auto", "--workers", "1", "--out", folder.FullName, .. settings]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();

        var table = Path.Combine(folder.FullName, "alternatives.csv");
        var (times, seconds, bytes) = (new List<double>(), 0.0, 0L);
        for (var hasEnded = false; !hasEnded; )
        {
            hasEnded = process.WaitForExit(LookInterval);
            (seconds, bytes) = Usage(process) ?? (seconds, bytes);
            var plans = File.Exists(table) ? File.ReadLines(table).Count() - 2 : 0;
            times.AddRange(Enumerable.Repeat(seconds, Math.Max(0, plans - times.Count)));
        }
        folder.Delete(recursive: true);
        return (times, bytes);
    }

    // Null once the process has ended.
    private static (double Seconds, long Bytes)? Usage(Process process)
    {
        try
        {
            process.Refresh();
            return
                (process.TotalProcessorTime.TotalSeconds, process.PeakWorkingSet64) is { PeakWorkingSet64: > 0 } usage
                ? usage
                : null;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }
}
