namespace NearOpt.Region;

/// <summary>Sums capacities by the technology that a naming gives them.</summary>
internal static class TechnologyAxes
{
    /// <summary>In the order of the model.</summary>
    public static List<NamedSum> Of(ImmutableArray<int> capacities, ModelDesign design, INaming naming)
    {
        int[] variables = [.. WithFixedRelatives(capacities, design)];
        var labels = variables.Zip(naming.Label([.. variables.Select(j => Describe(j, design))])).ToDictionary();
        var copies = new PlantCopies(design, labels);
        var groups = variables
            .Except(copies.Repeats)
            .GroupBy(j => (labels[j].Technology, Case: copies.CaseOf(j)))
            .Where(group => !group.All(design.Fixed.Contains))
            .ToList();

        // One axis would tell no plans apart.
        if (groups.Count == 1 && capacities.Length > 1)
            return NamedSum.Each(capacities.Except(copies.Repeats), design.Model);
        var cases = groups.CountBy(group => group.Key.Technology).ToDictionary();
        return groups.ConvertAll(group => new NamedSum(NameOf(group.Key.Technology, group.Key.Case), [.. group]));

        string NameOf(string technology, string own) =>
            cases[technology] > 1 ? $"{technology} {own}".Trim() : technology;
    }

    /// <summary>A site that cannot grow still counts towards its technology's total.</summary>
    private static IEnumerable<int> WithFixedRelatives(ImmutableArray<int> capacities, ModelDesign design)
    {
        var families = design.Families;
        var named = capacities.Where(j => families.RoleOf(j) != NameRoles.None).Select(families.Of).ToHashSet();
        var held = Enumerable.Range(0, design.Model.VariableCount).Where(design.Fixed.Contains);
        return held.Where(j => named.Contains(families.Of(j))).Union(capacities).Order();
    }

    private static NamedCapacity Describe(int variable, ModelDesign design) =>
        new(design.Model.VariableNames[variable], design.Families.StemOf(variable))
        {
            Role = design.Families.RoleOf(variable),
            Cost = design.Model.Costs[variable],
            IsFixed = design.Fixed.Contains(variable),
        };
}
