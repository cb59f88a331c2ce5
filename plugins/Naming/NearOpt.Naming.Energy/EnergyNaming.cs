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
        var names = GroupNames.Of(groups);
        var labels = groups
            .Zip(names, Parents.Of(groups, names))
            .SelectMany(
                named => named.First.Members,
                (named, member) => (member.Name, new CapacityLabel(named.Second) { Parent = named.Third })
            )
            .ToDictionary();

        // What is fixed throughout becomes no axis, and so must not take a short name from one that does.
        return [.. capacities.Select(LabelOf)];

        CapacityLabel LabelOf(NamedCapacity capacity)
        {
            var name = NameParts.Of(capacity);
            return labels.GetValueOrDefault(capacity.Name, new(capacity.Name)) with
            {
                Case = Cases.Of(name),
                Place = Places.In(name.Index, places),
                Period = Cases.PeriodOf(name),
            };
        }
    }
}
