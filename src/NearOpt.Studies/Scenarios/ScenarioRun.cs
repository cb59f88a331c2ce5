using Microsoft.Extensions.Logging;
using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>What a run on scenarios has beyond any other: their stack, and each one's own optimum.</summary>
internal sealed class ScenarioRun
{
    // The stack's names and shape do not depend on the optima, so this serves to check a run before any solve.
    private const double StandInOptimum = 1;

    private readonly ScenarioSet set;
    private readonly ScenarioSolver solver;
    private readonly ILogger log;

    /// <exception cref="InputException">The files do not fit together.</exception>
    public ScenarioRun(
        RunConfig config,
        IReadOnlyList<ModelFile> files,
        PluginCatalog catalog,
        ILogger log,
        CancellationToken cancellation
    )
    {
        this.log = log;
        var options = config.Options;
        var models = files.Select(file => file.Model).ToList();
        var shared = SharedDesign.Choose(models, config.Shared, options.Naming, catalog, log);
        set = new(config.Scenarios.Zip(files), shared, isAbsolute: options.AbsoluteGap is not null);
        if (set.Narrowed is [_, ..] narrowed)
            log.Note($"The bounds of {SharedDesign.List(narrowed)} differ between scenarios. The tightest hold.");

        solver = new(options, catalog, log, cancellation);
        Stack = new(set, files.Select(_ => StandInOptimum));
        Budget = StackedOptions.BudgetOf(options);
    }

    /// <summary>Until <see cref="Adopt"/>, it is good only for its names and its shape.</summary>
    public ScenarioStack Stack { get; private set; }

    /// <inheritdoc cref="StackedOptions.BudgetOf"/>
    public double Budget { get; }

    public Redispatcher Redispatcher => new(Stack, solver, log);

    /// <summary>Finds each scenario's optimum, and runs its design in the others.</summary>
    public ImmutableArray<OwnOptimum> FindOptima()
    {
        log.Note($"Solving each of the {set.Scenarios.Length} scenarios alone.");
        var optima = solver.Each(set.Scenarios, solver.FindOptimum);
        return [.. set.Scenarios.Zip(optima, Compare)];
    }

    /// <summary>Measures regret from these optima.</summary>
    public void Adopt(ImmutableArray<OwnOptimum> optima) => Stack = new(set, optima.Select(own => own.Value));

    /// <summary>The plan with the least worst regret.</summary>
    /// <exception cref="NoOptimumException">No design is feasible in every scenario.</exception>
    public Optimum FindLeastRegret(Experiment experiment, CancellationToken cancellation)
    {
        try
        {
            return Redispatcher.Settle(experiment.FindOptimum(cancellation));
        }
        catch (NoOptimumException)
        {
            throw Refusals.NoOptimum(
                "Each scenario has a solution, but no design is feasible in all of them, at any gap. "
                    + "Share fewer variables, or let the models leave demand unserved at a price."
            );
        }
    }

    /// <exception cref="NoOptimumException">Even the least worst regret is beyond the gap.</exception>
    public void CheckGap(Optimum least)
    {
        if (least.Value <= Budget + new Objective(Stack.Model).NoiseAt(least.Values.AsSpan()))
            return;

        var key = set.IsAbsolute ? "absoluteGap" : "gap";
        throw Refusals.NoOptimum(
            Invariant.Text(
                $"No design suits every scenario within the {key} {Budget}. "
                    + $"The least {key} that would do is {RoundedUp(least.Value):G6}."
            )
        );
    }

    // To six digits, so that the figure in a message is itself enough.
    private static double RoundedUp(double value)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10(value)) - 5);
        return Math.Ceiling(value / step - Tolerances.SumRounding) * step;
    }

    private OwnOptimum Compare(Scenario own, Optimum optimum)
    {
        var design = own.DesignOf(optimum.Values);
        return new(optimum.Value, [.. solver.Each(set.Scenarios, CostIn)]);

        double? CostIn(Scenario other)
        {
            if (ReferenceEquals(other, own))
                return optimum.Value;
            return solver.Dispatch(other, design) is { } values ? other.Objective.ValueOf(values) : null;
        }
    }
}

/// <summary>A scenario's own optimum.</summary>
/// <param name="Value">Its objective.</param>
/// <param name="Costs">The objective of its design in each scenario; null where that design is infeasible.</param>
internal sealed record OwnOptimum(double Value, ImmutableArray<double?> Costs);
