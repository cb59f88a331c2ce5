using System.Reflection;

namespace NearOpt.Testing;

/// <summary>Applies the fixture of a plugin's kind to a plugin that was discovered, not inherited for.</summary>
internal static class ContractChecks
{
    public static IEnumerable<string> Names(PluginDescriptor plugin) =>
        Fixture(plugin, null, null)
            .GetType()
            .GetMethods()
            .Where(method => method.IsDefined(typeof(TestAttribute)))
            .Select(method => method.Name)
            .Order(StringComparer.Ordinal);

    /// <summary>Throws whatever the check throws.</summary>
    public static void Run(PluginDescriptor plugin, string check, object? options = null, TimeSpan? patience = null)
    {
        var fixture = Fixture(plugin, options, patience);
        fixture.GetType().GetMethod(check)!.Invoke(fixture, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    private static object Fixture(PluginDescriptor plugin, object? options, TimeSpan? patience)
    {
        return plugin.Export switch
        {
            SolverAttribute => Timed(new Solver(Create)),
            WeightStrategyAttribute => Timed(new WeightStrategy(Create)),
            MethodAttribute => Timed(new Method(Create)),
            MetaheuristicAttribute => Timed(new Metaheuristic(Create)),
            MetricAttribute => Timed(new Metric(Create)),
            NamingAttribute => Timed(new Naming(Create)),
            _ => Timed(new Fitness(Create)),
        };

        object Create(PluginContext context)
        {
            var given = new PluginChoice(plugin.Name, options).ToOptions();
            MetricFactory createMetric = (metric, _) => (context.CreateMetric(metric.Name), []);
            return plugin.Create(context, given, plugin.ToString(), createMetric).Instance;
        }

        object Timed<T>(PluginContract<T> contract)
            where T : class
        {
            contract.Patience = patience ?? contract.Patience;
            return contract;
        }
    }

    private sealed class Solver(Func<PluginContext, object> create) : SolverContract
    {
        protected override ISolverBackend Create(PluginContext context) => (ISolverBackend)create(context);
    }

    private sealed class WeightStrategy(Func<PluginContext, object> create) : WeightStrategyContract
    {
        protected override IWeightStrategy Create(PluginContext context) => (IWeightStrategy)create(context);
    }

    private sealed class Method(Func<PluginContext, object> create) : MethodContract
    {
        protected override IMethod Create(PluginContext context) => (IMethod)create(context);
    }

    private sealed class Metaheuristic(Func<PluginContext, object> create) : MetaheuristicContract
    {
        protected override IMetaheuristic Create(PluginContext context) => (IMetaheuristic)create(context);
    }

    private sealed class Metric(Func<PluginContext, object> create) : MetricContract
    {
        protected override IDistanceMetric Create(PluginContext context) => (IDistanceMetric)create(context);
    }

    private sealed class Fitness(Func<PluginContext, object> create) : FitnessContract
    {
        protected override IFitnessRule Create(PluginContext context) => (IFitnessRule)create(context);
    }

    private sealed class Naming(Func<PluginContext, object> create) : NamingContract
    {
        protected override INaming Create(PluginContext context) => (INaming)create(context);
    }
}
