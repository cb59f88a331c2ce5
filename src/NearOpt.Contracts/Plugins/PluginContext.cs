using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt;

/// <summary>
/// What a plugin can learn of its run by asking for it in its constructor, which runs before any solve.
/// </summary>
public sealed class PluginContext
{
    /// <summary>The name or alias by which the user chose the plugin.</summary>
    public string Name { get; init; } = "";

    /// <summary>The names of the run's axes, in the order of weights and points.</summary>
    public ImmutableArray<string> AxisNames { get; init; } = [];

    /// <summary>Warnings logged here reach the user and the result folder, each text once.</summary>
    public ILogger Logger { get; init; } = NullLogger.Instance;

    internal Func<string, IDistanceMetric>? MetricSource { get; init; }

    /// <summary>The positions of the axes that a name or a pattern with <c>*</c> and <c>?</c> matches.</summary>
    /// <exception cref="InputException">None matches.</exception>
    public ImmutableArray<int> MatchAxes(string pattern) => Names.Select(pattern, AxisNames, Name, "axis").Freeze();

    /// <summary>One weight per axis: that of the last entry that matches it, or 1.</summary>
    /// <exception cref="InputException">An entry matches no axis.</exception>
    public ImmutableArray<double> WeighAxes(IEnumerable<AxisWeight> entries)
    {
        var weights = Arrays.Filled(AxisNames.Length, 1.0);
        foreach (var entry in entries)
        {
            foreach (var axis in MatchAxes(entry.Axis))
                weights[axis] = entry.Weight;
        }
        return weights.Freeze();
    }

    /// <summary>
    /// A metric plugin with its default options. To let the user choose one, declare an option of type
    /// <see cref="IDistanceMetric"/>.
    /// </summary>
    /// <exception cref="InputException">No metric has that name.</exception>
    public IDistanceMetric CreateMetric(string name) =>
        MetricSource?.Invoke(name) ?? throw new InputException($"The metric '{name}' is not available outside a run.");
}
