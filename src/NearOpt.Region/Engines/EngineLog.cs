using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>What one engine has done in a run.</summary>
/// <param name="Name">The engine's.</param>
public sealed record EngineEntry(string Name)
{
    /// <summary>How many queries it has answered, by their purpose.</summary>
    public ImmutableSortedDictionary<string, int> Solved { get; init; } = ImmutableSortedDictionary<string, int>.Empty;

    /// <summary>How many it has begun, and left to the next engine.</summary>
    public int GaveUp { get; init; }

    /// <summary>Wall time, summed over the workers.</summary>
    public double Seconds { get; init; }

    /// <summary>Why it was passed over or gave up, each reason once.</summary>
    public ImmutableArray<string> Reasons { get; init; } = [];
}

/// <summary>Counts each engine's work, and tells the user when one is passed over or gives up. Thread-safe.</summary>
/// <param name="log">Hears each reason once.</param>
public sealed class EngineLog(ILogger log)
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, EngineEntry> entries = [];

    /// <summary>In the order in which the engines were first considered.</summary>
    public ImmutableArray<EngineEntry> Entries
    {
        get
        {
            lock (gate)
                return [.. entries.Values.Select(entry => entry with { Seconds = Math.Round(entry.Seconds, 3) })];
        }
    }

    /// <summary>Goes on from the counts of earlier attempts.</summary>
    public void Continue(IEnumerable<EngineEntry> earlier)
    {
        foreach (var entry in earlier)
            Update(entry.Name, _ => entry);
    }

    internal void Solved(string engine, Purpose purpose, TimeSpan time)
    {
        var word = purpose.ToString().ToLowerInvariant();
        Update(engine, entry =>
            entry with
            {
                Solved = entry.Solved.SetItem(word, entry.Solved.GetValueOrDefault(word) + 1),
                Seconds = entry.Seconds + time.TotalSeconds,
            }
        );
    }

    internal void GaveUp(string engine, string reason, TimeSpan time) =>
        Unsolved(engine, $"left a solve to the next engine, because {reason}", time);

    internal void Dropped(string engine, string reason, TimeSpan time) =>
        Unsolved(engine, $"dropped a search, because {reason}", time);

    internal void PassedOver(string engine, string reason) => Explain(engine, $"is passed over, because {reason}");

    private void Unsolved(string engine, string what, TimeSpan time)
    {
        Update(engine, entry => entry with { GaveUp = entry.GaveUp + 1, Seconds = entry.Seconds + time.TotalSeconds });
        Explain(engine, what);
    }

    private void Explain(string engine, string what) => Update(engine, entry =>
        {
            if (entry.Reasons.Contains(what))
                return entry;
            log.Note($"The engine '{engine}' {what}.");
            return entry with { Reasons = entry.Reasons.Add(what) };
        });

    private void Update(string engine, Func<EngineEntry, EngineEntry> change)
    {
        lock (gate)
            entries[engine] = change(entries.GetValueOrDefault(engine) ?? new(engine));
    }
}
