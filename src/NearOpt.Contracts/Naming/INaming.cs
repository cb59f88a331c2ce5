namespace NearOpt;

/// <summary>
/// Reads what the names in a model mean. Export it with <see cref="NamingAttribute"/>. It is called before any solve,
/// from one thread, with any text that a model file can hold. The same question must always get the same answer.
/// </summary>
public interface INaming
{
    /// <summary>What a family of variables is. This helps to find the design, for <c>auto</c> and for cuts.</summary>
    /// <param name="stem">Their name without what stands in brackets or, if it has none, without its digits.</param>
    NameRoles RolesOf(string stem);

    /// <summary>One label for each of a model's capacities, in order. <c>auto</c> sums them by technology.</summary>
    IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities);
}

/// <summary>A variable of the design that is to be labelled.</summary>
/// <param name="Name">Its whole name.</param>
/// <param name="Stem">The name of its family, as <see cref="INaming.RolesOf"/> got it.</param>
public sealed record NamedCapacity(string Name, string Stem)
{
    /// <summary>The one role that its name and its rows have settled on.</summary>
    public NameRoles Role { get; init; }

    /// <summary>Its coefficient in the objective.</summary>
    public double Cost { get; init; }

    /// <summary>It cannot change, but counts towards its technology's total if others there can.</summary>
    public bool IsFixed { get; init; }
}

/// <summary>What the name of a capacity says.</summary>
/// <param name="Technology">The name of its axis. Capacities that share it must share a unit.</param>
public sealed record CapacityLabel(string Technology)
{
    /// <summary>
    /// The year or scenario for which it seems to stand. If the rows bear that out, each case gets its own axis.
    /// </summary>
    public string? Case { get; init; }

    /// <summary>
    /// The wider kind of which the technology is a variant, such as offshore wind for floating turbines. The variants
    /// of one parent must share a unit: they become one axis, and each is tracked. Null if it has none.
    /// </summary>
    public string? Parent { get; init; }

    /// <summary>Where it stands; null if its name does not say.</summary>
    public string? Place { get; init; }

    /// <summary>When it is built; null if its name does not say.</summary>
    public string? Period { get; init; }
}
