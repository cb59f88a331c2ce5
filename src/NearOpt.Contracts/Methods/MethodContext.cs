using Microsoft.Extensions.Logging;

namespace NearOpt;

/// <summary>The settings and services of one run of a method.</summary>
public sealed class MethodContext
{
    internal MethodContext() { }

    /// <summary>
    /// How many alternatives the run should end with, those of <see cref="IRegion.Found"/> included and the optimum
    /// not.
    /// </summary>
    public int Alternatives { get; internal init; }

    /// <summary>The configured metric, or the default. It leaves open axes out.</summary>
    public IDistanceMetric Metric { get; internal init; } = null!;

    /// <summary>Whether the user chose <see cref="Metric"/>.</summary>
    public bool IsMetricConfigured { get; internal init; }

    /// <summary>The configured fitness rule, or the default.</summary>
    public IFitnessRule Fitness { get; internal init; } = null!;

    /// <summary>A solver for the method's own small LPs.</summary>
    public ISolverBackend Solver { get; internal init; } = null!;

    /// <summary>Warnings logged here reach the user and the result folder.</summary>
    public ILogger Logger { get; internal init; } = null!;

    /// <summary>Searches observe it by themselves; long work between searches must check it.</summary>
    public CancellationToken Cancellation { get; internal init; }

    /// <summary>What <see cref="Conclude"/> was given; null until it is called.</summary>
    public string? Conclusion { get; private set; }

    internal long Seed { get; init; }

    /// <summary>
    /// Declares that the method has met its goal. Call it just before ending the enumeration: the user is then told
    /// this in place of a warning that fewer alternatives were found than were asked for.
    /// </summary>
    /// <param name="conclusion">A sentence that says what was reached.</param>
    public void Conclude(string conclusion)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(conclusion);
        Conclusion = conclusion;
    }

    /// <summary>
    /// A fresh stream fixed by the run's seed and <paramref name="stream"/>. Use no other randomness.
    /// </summary>
    public Random CreateRandom(long stream) => RandomStreams.Create(Seed, stream);
}
