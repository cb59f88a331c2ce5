using System.Composition;

namespace NearOpt;

/// <summary>Exports an <see cref="ISolverBackend"/>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SolverAttribute(string name, string description)
    : PluginAttribute(typeof(ISolverBackend), name, description)
{
    /// <summary>
    /// Further names that choose this plugin, separated by spaces. <see cref="PluginContext.Name"/> says which was
    /// used.
    /// </summary>
    public string Aliases { get; init; } = "";

    internal override PluginAttribute Declaration => this;
}

/// <summary>Exports an <see cref="IWeightStrategy"/>, named under <c>method</c>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class WeightStrategyAttribute(string name, string description)
    : PluginAttribute(typeof(IWeightStrategy), name, description)
{
    /// <summary>
    /// The weights ignore earlier searches, so searches can run in parallel and be split over cluster jobs.
    /// </summary>
    public bool Independent { get; init; }

    /// <summary>
    /// The weights follow from the earlier solutions alone, so repeated weights mean a cycle and end the run.
    /// </summary>
    public bool Deterministic { get; init; }

    internal override PluginAttribute Declaration => this;
}

/// <summary>Exports an <see cref="IMethod"/>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MethodAttribute(string name, string description)
    : PluginAttribute(typeof(IMethod), name, description)
{
    /// <summary>
    /// The method uses the metric and the fitness rule. Otherwise a user who configures one is warned.
    /// </summary>
    public bool UsesDistances { get; init; }

    /// <summary>The method measures each axis by its range itself, so the user is not advised to scale them.</summary>
    public bool ScalesAxes { get; init; }

    /// <summary>
    /// The method scales the axes by <see cref="IAxisRanges.Estimate"/>. The host then solves for no range before the
    /// plans where it can estimate them, and leaves the axes unscaled.
    /// </summary>
    public bool EstimatesRanges { get; init; }

    /// <summary>
    /// The method offers mixes of solutions, which only a convex region is sure to hold. The host refuses a MILP for
    /// it.
    /// </summary>
    public bool NeedsConvexRegion { get; init; }

    /// <summary>The method works on axes that are whole numbers. The host refuses a run that has none.</summary>
    public bool NeedsIntegerAxes { get; init; }

    /// <summary>
    /// The method's plans are an even sample of the region's inside, so that shares and correlations among them say
    /// something about the region. The result folder records this.
    /// </summary>
    public bool SamplesEvenly { get; init; }

    internal override PluginAttribute Declaration => this;
}

/// <summary>Exports an <see cref="IMetaheuristic"/>, named under <c>method</c>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MetaheuristicAttribute(string name, string description)
    : PluginAttribute(typeof(IMetaheuristic), name, description)
{
    internal override PluginAttribute Declaration => this;
}

/// <summary>Exports an <see cref="IDistanceMetric"/>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MetricAttribute(string name, string description)
    : PluginAttribute(typeof(IDistanceMetric), name, description)
{
    internal override PluginAttribute Declaration => this;
}

/// <summary>Exports an <see cref="IFitnessRule"/>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class FitnessAttribute(string name, string description)
    : PluginAttribute(typeof(IFitnessRule), name, description)
{
    internal override PluginAttribute Declaration => this;
}

/// <summary>Exports an <see cref="INaming"/>.</summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class NamingAttribute(string name, string description)
    : PluginAttribute(typeof(INaming), name, description)
{
    internal override PluginAttribute Declaration => this;
}
