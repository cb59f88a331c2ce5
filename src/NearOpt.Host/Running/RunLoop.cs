using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>
/// The one loop that every method runs in: take a candidate, judge it, keep it, and decide whether to go on.
/// </summary>
internal sealed class RunLoop : IDisposable
{
    private readonly Experiment experiment;
    private readonly IRunStore store;
    private readonly IProgress<ExploreProgress>? progress;
    private readonly SearchLedger ledger;
    private readonly CancellationToken cancellation;
    private int found,
        ends;

    /// <summary>Opens the region, which can take solves.</summary>
    public RunLoop(
        Experiment experiment,
        RegionShape shape,
        Optimum optimum,
        IRunStore store,
        IProgress<ExploreProgress>? progress,
        CancellationToken cancellation
    )
    {
        (this.experiment, this.store, this.progress, this.cancellation, ledger) = (
            experiment,
            store,
            progress,
            cancellation,
            new(store, experiment.Log)
        );
        (found, ends) = (store.Earlier.Count(entry => entry.Outcome == Outcome.Found), store.Ends.Count());
        RunNotes.OnOptimum(experiment, optimum, shape);
        Report("preparing the searches");
        Region = new(
            shape,
            optimum,
            experiment.Solver,
            new()
            {
                Alternatives =
                [
                    .. store.Earlier.Where(entry => entry.Outcome == Outcome.Found).Select(entry => entry.Point),
                ],
                Searches =
                [
                    .. store
                        .Earlier.Where(entry => !entry.Point.IsEmpty)
                        .Select(entry => new SearchRecord(
                            entry.Weights,
                            entry.Bound ?? double.NegativeInfinity,
                            entry.Point
                        )),
                ],
                Ends = store.Ends,
                Recall = store.Recall,
                Searched = Searched,
                EndSettled = Settled,
            },
            cancellation
        );
        experiment.Plugins.OpenAxes =
        [
            .. Region.Axes.Index().Where(entry => entry.Item.IsOpen).Select(entry => entry.Index),
        ];
        RunNotes.OnOpenAxes(experiment.Log, Region.Axes);
    }

    public NearOptimalRegion Region { get; }

    /// <summary>Yields each new alternative once it is stored.</summary>
    public IEnumerable<(int Id, Solution Solution)> Run(Slice? slice = null)
    {
        var options = experiment.Options;
        if (options.Ranges)
            Region.FindRanges();
        Report("searching");

        // A resumed general method may start from its beginning. What it repeats must not use up the patience.
        var repeats =
            experiment.Method.Instance is IWeightStrategy
                ? 0
                : store.Earlier.Count(entry => entry.Outcome != Outcome.Step);
        using var candidates = Candidates(slice).GetEnumerator();
        var exhausted = false;
        while (
            found < options.Alternatives && ledger.Fruitless < options.Patience && !(exhausted = !Advance(candidates))
        )
        {
            var candidate = candidates.Current;
            if (repeats-- > 0 && (candidate.Solution is null || !Region.IsNew(candidate.Solution.Point.AsSpan())))
            {
                ledger.Skip(candidate);
                continue;
            }
            var id = ledger.Judge(candidate, Region);
            found = id ?? found;
            Report("searching");
            if (id is not null)
                yield return (found, candidate.Solution!);
        }
        ledger.Flush();
        if (found < options.Alternatives && slice is null)
        {
            const string Advice = "A wider gap, more axes or another method may give more.";
            var why =
                !exhausted ? $"{ledger.Fruitless} searches in a row brought nothing new. {Advice}"
                : experiment.Method.Instance is IWeightStrategy
                    ? $"the method '{experiment.Method.Descriptor.Name}' has cycled. {Advice}"
                : $"the method '{experiment.Method.Descriptor.Name}' has ended its search.";
            experiment.Log.Warn(
                $"Found {found} of the {options.Alternatives} alternatives asked for; no more were found: {why}"
            );
        }
        RunNotes.OnSpread(experiment, Region);
    }

    public void Dispose() => Region.Dispose();

    private IEnumerable<SearchResult> Candidates(Slice? slice)
    {
        var plugin = experiment.Method;
        var method = plugin.Descriptor.Export switch
        {
            WeightStrategyAttribute traits => new WeightMethod(
                (IWeightStrategy)plugin.Instance,
                traits,
                store.Earlier,
                Region.Scaling,
                slice
            ),
            MetaheuristicAttribute => new MetaheuristicMethod(
                (IMetaheuristic)plugin.Instance,
                Region.Shape,
                experiment.Options.Space,
                experiment.Log
            ),
            _ => (IMethod)plugin.Instance,
        };
        var context = new MethodContext
        {
            Alternatives = experiment.Options.Alternatives,
            Metric = experiment.Metric,
            IsMetricConfigured = experiment.Options.Metric is not null,
            Fitness = experiment.Fitness,
            Solver = experiment.Solver,
            Logger = experiment.Log,
            Cancellation = cancellation,
            Seed = experiment.Options.Seed,
        };
        foreach (var candidate in method.Explore(Region, context))
            yield return candidate ?? throw plugin.Descriptor.Blame("yielded null");
    }

    private bool Advance(IEnumerator<SearchResult> candidates)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            var more = candidates.MoveNext();

            // A method that stops on cancellation has not run out of candidates.
            if (!more)
                cancellation.ThrowIfCancellationRequested();
            return more;
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error, cancellation))
        {
            throw experiment.Method.Descriptor.Blame("failed", error);
        }
    }

    private void Searched(SearchResult result)
    {
        ledger.Searched(result);
        Report("searching");
    }

    private void Settled(RangeEnd end)
    {
        store.Add(end);
        Report($"finding ranges ({++ends} of at most {2 * experiment.Axes.Count} ends)");
    }

    private void Report(string activity) =>
        progress?.Report(new(activity, found, experiment.Options.Alternatives, ledger.Searches));
}
