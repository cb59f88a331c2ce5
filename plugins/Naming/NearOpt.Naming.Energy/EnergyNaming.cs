namespace NearOpt.Naming.Energy;

/// <summary>Reads names as the tools and the authors of energy system models write them.</summary>
[Naming("energy", "The words of energy system models: capacities, investments, technologies and places.")]
internal sealed class EnergyNaming : INaming
{
    public NameRoles RolesOf(string stem) => Vocabulary.RolesOf(stem);

    public IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities)
    {
        var places = new HashSet<string>();
        var groups = CapacityFamily
            .Of(capacities)
            .SelectMany(family => family.ByTechnology(places))
            .Where(group => !group.Members.All(member => member.IsFixed))
            .ToList();
        var technologies = groups
            .Zip(GroupNames.Of(groups))
            .SelectMany(named => named.First.Members, (named, member) => (member.Name, named.Second))
            .ToDictionary();

        // What is fixed throughout becomes no axis, and so must not take a short name from one that does.
        return [.. capacities.Select(LabelOf)];

        CapacityLabel LabelOf(NamedCapacity capacity) =>
            new(technologies.GetValueOrDefault(capacity.Name, capacity.Name))
            {
                Case = Cases.Of(NameParts.Of(capacity)),
            };
    }
}
