namespace NearOpt;

/// <summary>What a weight strategy may know when it weighs one search.</summary>
public sealed class WeightContext
{
    /// <summary>The search's number, from 0.</summary>
    public int Index { get; init; }

    /// <summary>The axes, in the order of weights and points.</summary>
    public required ImmutableArray<Axis> Axes { get; init; }

    /// <summary>
    /// The optimum's point, then that of every earlier search that had one, duplicates included. An
    /// <see cref="WeightStrategyAttribute.Independent"/> strategy sees the optimum's only.
    /// </summary>
    public required IReadOnlyList<ImmutableArray<double>> History { get; init; }

    /// <summary>
    /// This search's own stream, fixed by the run's seed and <see cref="Index"/>. Use no other randomness.
    /// </summary>
    public required Random Random { get; init; }

    /// <summary>The ends of the axes in the region.</summary>
    public required IAxisRanges Ranges { get; init; }
}
