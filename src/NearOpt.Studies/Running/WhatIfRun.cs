using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Infrastructure;

/// <summary>A question about a run's model. Its quantities are the run's axes, and then what it tracks.</summary>
/// <param name="Limits">On those quantities.</param>
/// <param name="Objective">What the model's own objective may be.</param>
/// <param name="Aim">The quantity to make least or most; null for the cheapest plan.</param>
public sealed record WhatIf(ImmutableArray<Limit> Limits, Interval Objective, (int Quantity, bool IsMax)? Aim);

/// <summary>Answers a what-if with the whole model, from a folder's optimum and cuts. It writes nothing.</summary>
/// <param name="folder">The run's.</param>
/// <param name="shape">Its region.</param>
/// <param name="plugins">Supplies the run's solver.</param>
/// <param name="logger">Hears of cuts that cannot be read.</param>
public sealed class WhatIfRun(ResultFolder folder, RegionShape shape, IPluginSource plugins, ILogger logger)
{
    /// <summary>The verified plan, or else the best objective under the limits at any cost, if there is one.</summary>
    /// <exception cref="PluginException">The solver failed, or ran out of time.</exception>
    public (ImmutableArray<double> Values, double? BeyondBudget) Answer(WhatIf question, CancellationToken cancellation)
    {
        // A tracked quantity that the question names becomes an axis.
        var named = question.Limits.Select(limit => limit.Axis).Concat(question.Aim is { } aim ? [aim.Quantity] : []);
        List<int> axes = [.. Enumerable.Range(0, shape.Axes.Count).Union(named)];
        using var experiment = Open(axes);
        var optimum = new Optimum(folder.ReadSolution(0, shape.Model).Freeze(), folder.Manifest.Optimum!.Value)
        {
            Iterations = folder.Manifest.OptimumIterations,
        };
        Limit[] limits = [.. question.Limits.Select(limit => limit with { Axis = axes.IndexOf(limit.Axis) })];
        ImmutableArray<double> weights = question.Aim is var (quantity, isMax)
            ? [.. axes.Select(own => own == quantity ? (isMax ? -1.0 : 1) : 0)]
            : [];

        using var loop = new RunLoop(experiment, optimum, RunHistory.None, [], cancellation);
        var (values, ending) = loop.Region.TradeOffs.WhatIf(weights, limits, question.Objective);
        return ending.Reason switch
        {
            SolveStatus.Optimal => (values, null),
            SolveStatus.Infeasible => ([], experiment.FindAtAnyCost(optimum, limits, cancellation)?.Value),
            SolveStatus.Unbounded => throw new InputException(
                "That quantity has no end within the budget. Bound it with --where."
            ),
            _ => throw HostSide.PluginFault(
                $"The solver gave no answer: {(ending.IsOutOfTime ? "the run's time limit struck" : ending.Detail)}."
            ),
        };
    }

    private Experiment Open(List<int> axes)
    {
        var config = folder.ReadConfig();
        var options = config.Options;
        var tracked = Enumerable.Range(shape.Axes.Count, shape.Settings.Tracked.Count);
        var plain = new ExploreOptions
        {
            Gap = options.Gap,
            AbsoluteGap = options.AbsoluteGap,
            Explore = axes.ConvertAll(SelectionOf),
            Track = [.. tracked.Except(axes).Select(SelectionOf)],
            Fixed = options.Fixed,
            Limits =
            [
                .. LimitsOn(shape.Axes, shape.Settings.Limits),
                .. LimitsOn(shape.Settings.Tracked, shape.Settings.TrackedLimits),
            ],
            Naming = options.Naming,
            Solver = options.Solver,
            TimeLimit = options.TimeLimit,
            Resolve = options.Resolve,
        };
        return new(
            shape.Model,
            plain,
            plugins.CatalogWith([.. config.Plugins.Where(Path.Exists)]),
            new(NullLogger.Instance)
        )
        {
            Cuts = CutKeeper.Read(folder.Path, logger),
            Budget = shape.Settings.Budget,
        };
    }

    private static IEnumerable<AxisLimit> LimitsOn(AxisSet sums, ImmutableArray<Limit> limits) =>
        limits.Select(limit => new AxisLimit(sums.Names[limit.Axis], limit.Min, limit.Max));

    private AxisSelection SelectionOf(int quantity) =>
        quantity < shape.Axes.Count
            ? AxisResolver.Copy(shape.Axes, quantity)
            : AxisResolver.Copy(shape.Settings.Tracked, quantity - shape.Axes.Count);
}
