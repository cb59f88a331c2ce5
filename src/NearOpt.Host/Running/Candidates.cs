namespace NearOpt.Host;

/// <summary>What a run's method offers, whichever contract it implements. Names the method if it misbehaves.</summary>
internal sealed class Candidates(
    Experiment experiment,
    NearOptimalRegion region,
    RunHistory earlier,
    Action<Finding> keep,
    Slice? slice,
    CancellationToken cancellation
) : IDisposable
{
    private readonly LivePlugin plugin = experiment.Method;
    private readonly NumberedSearches numbered = new(earlier.Searches, slice);
    private IEnumerator<SearchResult>? offers;
    private WeightMethod? weightMethod;
    private MethodContext? context;

    // A weight strategy resumes where it stopped. A general method may start from its beginning.
    private int possibleReplays =
        experiment.Method.Instance is IWeightStrategy
            ? 0
            : earlier.Searches.Count(entry => entry.Outcome != Outcome.Step);

    /// <summary>Whether the method has said that it has no more.</summary>
    public bool HaveEnded { get; private set; }

    /// <summary>What the method reached, if it has ended because it met its goal.</summary>
    public string? Conclusion => HaveEnded ? context?.Conclusion : null;

    /// <summary>The latest candidate's <see cref="SearchEntry.Number"/>.</summary>
    public int? Number => weightMethod?.Current;

    /// <summary>Whether searches that ran out of time in earlier attempts are about to be made again.</summary>
    public bool RedoTimeOuts => plugin.Instance is IWeightStrategy && numbered.HaveTimeOuts;

    /// <summary>Null when the method has no more.</summary>
    public SearchResult? Next()
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            context ??= Context();
            offers ??= AsMethod().Explore(region, context).GetEnumerator();
            if (offers.MoveNext())
                return offers.Current ?? throw plugin.Descriptor.Blame("yielded null");

            // A method that stops on cancellation has not run out of candidates.
            cancellation.ThrowIfCancellationRequested();
            HaveEnded = true;
            return null;
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error, cancellation))
        {
            throw plugin.Descriptor.Blame("failed", error);
        }
    }

    /// <summary>
    /// Whether a resumed method is only repeating itself, which must not use up the patience. Ask once per candidate.
    /// </summary>
    public bool IsReplay(SearchResult candidate) =>
        possibleReplays-- > 0 && (candidate.Solution is null || !region.IsNew(candidate.Solution.Point.AsSpan()));

    public void Dispose() => offers?.Dispose();

    private IMethod AsMethod() =>
        plugin.Descriptor.Export switch
        {
            WeightStrategyAttribute traits => weightMethod = new WeightMethod(
                (IWeightStrategy)plugin.Instance,
                traits,
                numbered,
                slice
            ),
            MetaheuristicAttribute => new MetaheuristicMethod(
                (IMetaheuristic)plugin.Instance,
                region.Shape,
                experiment.Options.Space
            ),
            _ => (IMethod)plugin.Instance,
        };

    private MethodContext Context() =>
        HostSide.MethodContext(
            experiment.Options.Alternatives,
            experiment.Metric,
            isMetricConfigured: experiment.Options.Metric is not null,
            experiment.Fitness,
            experiment.Solver,
            experiment.Log,
            experiment.Options.Seed,
            (earlier.Findings.Select(finding => finding.Note?.State).LastOrDefault(state => state is not null), note =>
                keep(new() { Note = note })
            ),
            cancellation
        );
}
