using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Testing;

/// <summary>An instance of the plugin under test, made outside a run and without the host's guards.</summary>
internal sealed class PluginUnderTest<T> : IDisposable
    where T : class
{
    private readonly PluginScope scope;

    public PluginUnderTest(Func<PluginContext, T> create, int axes)
    {
        ImmutableArray<string> names = [.. Enumerable.Range(0, axes).Select(SmallRun.AxisName)];
        scope = new(SmallRun.BuiltIn, names, NullLogger.Instance);
        Plugin = create(new PluginContext { AxisNames = names }.WithMetrics(name => scope.CreateMetric(name).Metric));
    }

    public T Plugin { get; }

    public void Dispose()
    {
        (Plugin as IDisposable)?.Dispose();
        scope.Dispose();
    }
}
