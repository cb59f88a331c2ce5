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

    /// <summary>
    /// What <see cref="SaveState"/> was last given, in this attempt or an earlier one; null at first.
    /// </summary>
    public string? State { get; internal set; }

    internal long Seed { get; init; }

    internal Action<MethodNote> Note { get; init; } = _ => { };

    /// <summary>Keeps a text, such as JSON, for a resumed run. It is stored at once, so keep it small.</summary>
    public void SaveState(string state)
    {
        ArgumentNullException.ThrowIfNull(state);
        State = state;
        Note(new() { State = state });
    }

    /// <summary>
    /// Shows a figure under <c>measures</c> in <c>run.json</c>, and in the report. The latest value counts.
    /// </summary>
    /// <param name="name">Such as <c>worstDistanceAtMost</c>. The run's own measures keep their names.</param>
    /// <param name="value">Finite.</param>
    /// <param name="description">What it means, in words for the reader of the report.</param>
    public void Publish(string name, double value, string description)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (!double.IsFinite(value))
            throw new ArgumentException(Invariant.Text($"it gave the value {value} for the measure '{name}'"));
        Note(new() { Measure = new(name, value, description ?? "") });
    }

    /// <summary>
    /// The best value of each variable in a small LP or MILP of the method's own, by the configured solver; null if
    /// the model is infeasible or unbounded, or the solver fails. Use <see cref="Solver"/> to solve one many times.
    /// </summary>
    public ImmutableArray<double>? Solve(LinearModel model)
    {
        if (!model.IsLinear)
            throw new ArgumentException("it asked for a solve of a model that is more than linear");
        var sign = model.Sense == ObjectiveSense.Maximize ? -1 : 1;
        using var session = Solver.Load(
            model.With(ObjectiveSense.Minimize, 0, costs: [.. model.Costs.Select(cost => sign * cost)])
        );
        var result = session.Solve(new(), Cancellation);
        return result.Status == SolveStatus.Optimal ? result.Values : null;
    }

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
