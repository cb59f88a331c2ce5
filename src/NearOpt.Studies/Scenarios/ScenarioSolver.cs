using System.Runtime.ExceptionServices;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Studies;

/// <summary>Solves scenarios one by one, with a run's solver. It may be called from several threads.</summary>
internal sealed class ScenarioSolver(
    ExploreOptions options,
    PluginCatalog catalog,
    ILogger log,
    CancellationToken cancellation
)
{
    // A design comes from a solver, and may fall short of a row by that solver's noise. This share of each value makes
    // up for it, and stays inside the verifier's tolerance.
    private const double RoomAtDesign = Tolerances.Verification / 2;

    private readonly Lock composing = new();

    /// <summary>Does some work for each item, on the run's workers. The first item's error is the one thrown.</summary>
    public TResult[] Each<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        var errors = new ExceptionDispatchInfo?[items.Count];
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Workers };
        Parallel.For(0, items.Count, parallel, Attempt);
        Array.Find(errors, error => error is not null)?.Throw();
        return results;

        void Attempt(int i, ParallelLoopState loop)
        {
            try
            {
                results[i] = work(items[i]);
            }
            catch (Exception error)
            {
                errors[i] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        }
    }

    /// <summary>The scenario's own optimum, from which its regret is measured.</summary>
    /// <exception cref="NoOptimumException">It has none.</exception>
    /// <exception cref="InputException">It is zero, and regret is a share of it.</exception>
    public Optimum FindOptimum(Scenario scenario)
    {
        Optimum optimum;
        try
        {
            optimum = Solve(scenario, scenario.Model, options.Resolve);
        }
        catch (NoOptimumException error)
        {
            throw Refusals.NoOptimum($"The scenario '{scenario.Name}' has no optimum. {error.Message}");
        }

        var noise = scenario.Objective.NoiseAt(optimum.Values.AsSpan());
        if (options.AbsoluteGap is null && Math.Abs(optimum.Value) <= noise)
        {
            throw new InputException(
                $"The scenario '{scenario.Name}' has an optimum of zero, so a regret cannot be a share of it. "
                    + "Give the run \"absoluteGap\" in place of \"gap\"."
            );
        }
        var usualGap = noise + 2 * Tolerances.MipGap * Math.Abs(optimum.Value);
        if (optimum.Bound is not { } bound || Math.Abs(optimum.Value - bound) > usualGap)
            log.Warn($"The optimum of the scenario '{scenario.Name}' is not proven, so its regrets may be too low.");
        return optimum;
    }

    /// <summary>The cheapest solution with a design, verified against the file; null if there is none.</summary>
    /// <param name="scenario">Where the design is to run.</param>
    /// <param name="design">The value of each shared variable.</param>
    /// <param name="limited">The scenario's model with further rows, if the dispatch must keep to any.</param>
    public double[]? Dispatch(Scenario scenario, double[] design, LinearModel? limited = null)
    {
        var model = limited ?? scenario.Model;
        model = options.Relax ? model.Relaxed() : model;
        return TryDispatch(scenario, model, design, room: 0) ?? TryDispatch(scenario, model, design, RoomAtDesign);
    }

    private static LinearModel Held(LinearModel model, ImmutableArray<int> variables, double[] design, double room)
    {
        double[] lower = [.. model.Lower];
        double[] upper = [.. model.Upper];
        foreach (var (j, value) in variables.Zip(design))
        {
            var hair = model.IsInteger[j] ? 0 : room * Math.Abs(value);
            (lower[j], upper[j]) = (value - hair, value + hair);
        }
        return model.With(
            lower: lower.Freeze(),
            upper: upper.Freeze(),
            semiContinuousVariables: model.SemiContinuousVariables.RemoveAll(semi => variables.Contains(semi.Variable))
        );
    }

    private double[]? TryDispatch(Scenario scenario, LinearModel model, double[] design, double room)
    {
        double[] values;
        try
        {
            // With the design held, the search for a structure to decompose would take longer than the solve.
            values = [.. Solve(scenario, Held(model, scenario.Design, design, room), ResolveMode.Dual).Values];
        }
        catch (NoOptimumException)
        {
            return null;
        }
        foreach (var (j, value) in scenario.Design.Zip(design))
            values[j] = value;
        return Verifier.FaultOf(model, values) is null ? values : null;
    }

    private Optimum Solve(Scenario scenario, LinearModel model, ResolveMode resolve)
    {
        // Without an axis, every variable would be one.
        var anyOfDesign = model.VariableNames[scenario.Design[0]];
        var plain = new ExploreOptions
        {
            Explore = [AxisResolver.Exactly(anyOfDesign, [(anyOfDesign, 1)])],
            Relax = options.Relax,
            Naming = options.Naming,
            Solver = options.Solver,
            TimeLimit = options.TimeLimit,
            Resolve = resolve,
            Workers = 1,
        };
        using var experiment = Compose(model, plain);
        return experiment.FindOptimum(cancellation);
    }

    // A plugin's constructor need not be safe for threads.
    private Experiment Compose(LinearModel model, ExploreOptions plain)
    {
        lock (composing)
            return new(model, plain, catalog, new(NullLogger.Instance));
    }
}
