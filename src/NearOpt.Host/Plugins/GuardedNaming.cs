namespace NearOpt.Infrastructure;

/// <summary>Names a naming if it misbehaves.</summary>
public sealed class GuardedNaming(LivePlugin plugin) : INaming
{
    private static readonly NameRoles AnyRole = Enum.GetValues<NameRoles>().Aggregate((some, next) => some | next);

    private readonly INaming naming = (INaming)plugin.Instance;

    /// <inheritdoc/>
    public NameRoles RolesOf(string stem)
    {
        var roles = Ask(() => naming.RolesOf(stem), $"failed on '{stem}'");
        return AnyRole.HasFlag(roles) ? roles : throw plugin.Descriptor.Blame($"gave '{stem}' an unknown role");
    }

    /// <inheritdoc/>
    public IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities)
    {
        var labels = Ask(() => naming.Label(capacities)?.ToList() ?? [], "failed");
        if (labels.Count != capacities.Count)
            throw plugin.Descriptor.Blame($"gave {labels.Count} labels for {capacities.Count} capacities");
        var blank = labels.FindIndex(label => string.IsNullOrWhiteSpace(label?.Technology));
        return blank < 0 ? labels : throw plugin.Descriptor.Blame($"gave '{capacities[blank].Name}' no technology");
    }

    private T Ask<T>(Func<T> question, string failure)
    {
        try
        {
            return question();
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error))
        {
            throw plugin.Descriptor.Blame(failure, error);
        }
    }
}
