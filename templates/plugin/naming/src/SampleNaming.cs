using NearOpt;

namespace Sample;

[Naming("plugin-name", "Reads names such as build(oven,Lyon): what is built comes first in the brackets.")]
public sealed class SampleNaming : INaming
{
    // The stem is a name without its brackets. Where it says nothing, NearOpt goes by the model's rows alone.
    public NameRoles RolesOf(string stem) =>
        stem switch
        {
            "build" => NameRoles.Investment,
            "size" => NameRoles.Capacity,
            "spending" => NameRoles.Account,
            _ => NameRoles.None,
        };

    // Capacities with the same technology are summed into one axis of that name.
    public IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities) =>
        [.. capacities.Select(capacity => new CapacityLabel(TechnologyOf(capacity.Name)))];

    private static string TechnologyOf(string name)
    {
        var parts = name.Split(['(', ',', ')'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return parts.Length > 1 ? parts[1] : name;
    }
}
