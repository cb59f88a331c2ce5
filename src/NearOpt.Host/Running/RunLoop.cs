namespace NearOpt.Infrastructure;

/// <summary>The one loop that every method runs in: take a candidate, judge it, and decide whether to go on.</summary>
public sealed class RunLoop : IDisposable
{
    private readonly Experiment experiment;
    private readonly RunHistory earlier;

    private readonly SearchLedger ledger;
    private readonly CancellationToken cancellation;

    /// <summary>Opens the region, which can take solves.</summary>
    public RunLoop(
        Experiment experiment,
        Optimum optimum,
        RunHistory earlier,
        IReadOnlyList<IRunListener> listeners,
        CancellationToken cancellation
    )
    {
        this.experiment = experiment;
        this.earlier = earlier;

        this.cancellation = cancellation;
        ledger = new(earlier, listeners, experiment.Log);

        var shape = experiment.ShapeAround(optimum);
        RegionNotes.OnOptimum(experiment.Log, optimum, shape);
        ledger.Announce(RunStage.Preparing);
        var context = experiment.ContextFor(cancellation) with { History = earlier.ForRegion(), Listener = ledger };
        Region = new(shape, optimum, context);
        Costs = new(experiment, Region, ledger);
        // Distances leave open axes out, unless nothing would be left to rank plans by.
        if (!Region.Axes.All(axis => axis.IsOpen))
            experiment.Plugins.OpenAxes = [.. Enumerable.Range(0, shape.Axes.Count).Where(i => Region.Axes[i].IsOpen)];
        RegionNotes.OnOpenAxes(experiment.Log, Region);
    }

    /// <summary>What the method searches.</summary>
    public NearOptimalRegion Region { get; }

    /// <summary>Its curves and fronts.</summary>
    public CostTracer Costs { get; }

    /// <summary>Whether a time limit has left work undone, which a later attempt would do.</summary>
    public bool IsOutOfTime => LacksAlternativesForTime || Region.RangesOutOfTime.Count > 0 || Costs.IsOutOfTime;

    private bool LacksAlternativesForTime => Found < experiment.Options.Alternatives && ledger.TimeOuts > 0;

    private int Found => Region.Found.Count - 1;

    /// <summary>Yields each new alternative once the listeners have heard of it.</summary>
    /// <param name="slice">The share of an independent strategy's searches to run; null for all.</param>
    public IEnumerable<(int Id, Solution Solution)> Run(Slice? slice = null)
    {
        ledger.Announce(RunStage.Searching);
        var options = experiment.Options;
        using var candidates = new Candidates(experiment, Region, earlier, ledger.Record, slice, cancellation);
        if (candidates.RedoTimeOuts)
            ledger.RenewPatience();
        while (Found < options.Alternatives && ledger.Fruitless < options.Patience && candidates.Next() is { } next)
        {
            if (candidates.IsReplay(next))
                ledger.Forget(next);
            else if (ledger.Judge(next, candidates.Number, Region) is { } alternative)
                yield return alternative;
        }
        ledger.RecordStep();

        WarnOfUnfinishedRanges();
        if (LacksAlternativesForTime && slice is null)
            TimeNotes.OnSearches(experiment.Log, options.TimeLimit, Found, options.Alternatives, ledger.TimeOuts);
        else if (candidates.Conclusion is { } conclusion)
            experiment.Log.Note(conclusion);
        else if (Found < options.Alternatives && slice is null)
            Shortfall.Explain(experiment, Found, candidates.HaveEnded ? null : ledger.Fruitless);
        if (experiment.Method.Descriptor.Export is not MethodAttribute { ScalesAxes: true } && !IsOutOfTime)
            RegionNotes.OnSpread(experiment.Log, Region);
    }

    /// <summary>Finds the least and the most of every axis.</summary>
    public void FindRanges()
    {
        Region.FindRanges();
        WarnOfUnfinishedRanges();
    }

    /// <inheritdoc/>
    public void Dispose() => Region.Dispose();

    private void WarnOfUnfinishedRanges() =>
        TimeNotes.OnRanges(experiment.Log, experiment.Options.TimeLimit, Region.RangesOutOfTime);
}
