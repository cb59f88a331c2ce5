namespace NearOpt.Region;

/// <summary>Labels capacities by the technology that a naming gives them, or by its parent.</summary>
internal sealed class TechnologyAxes
{
    // Below this share of what its relatives cost, a capacity is so nearly free that its size tells no plans apart.
    private const double NearlyFree = 0.01;
    private const double MostFree = 0.25;

    private readonly ModelDesign design;
    private readonly Dictionary<int, CapacityLabel> labels;
    private readonly PlantCopies copies;

    public TechnologyAxes(ImmutableArray<int> capacities, ModelDesign design, INaming naming)
    {
        this.design = design;
        int[] variables = [.. WithFixedRelatives(capacities)];
        labels = variables.Zip(naming.Label([.. variables.Select(Describe)])).ToDictionary();
        copies = new(design, labels);

        Technologies = SumsBy(variables.Except(copies.Repeats), j => labels[j].Technology);
        var priced = Technologies.FindAll(sum => !IsNearlyFree(sum));
        var parents = SumsBy(priced.SelectMany(sum => sum.Variables).Order(), ParentOf);
        // One axis would tell no plans apart.
        var axes = new[] { parents, Technologies }.FirstOrDefault(sums => sums.Count > 1 || capacities.Length == 1)
            ?? NamedSum.Each(capacities.Except(copies.Repeats), design.Model);

        foreach (var j in capacities)
            Labels[j] = LabelOf(j, technology: "");
        foreach (var axis in axes)
        {
            foreach (var j in axis.Variables)
                Labels[j] = LabelOf(j, axis.Name);
        }
    }

    /// <summary>Each technology on its own, in the order of the model.</summary>
    public List<NamedSum> Technologies { get; }

    /// <summary>By variable. Its technology is the name of its axis.</summary>
    public SortedDictionary<int, VariableLabel> Labels { get; } = [];

    private List<NamedSum> SumsBy(IEnumerable<int> variables, Func<int, string> kindOf)
    {
        var groups = variables
            .GroupBy(j => (Kind: kindOf(j), Case: copies.CaseOf(j)))
            .Where(group => !group.All(design.Fixed.Contains))
            .ToList();
        var cases = groups.CountBy(group => group.Key.Kind).ToDictionary();
        return groups.ConvertAll(group => new NamedSum(NameOf(group.Key.Kind, group.Key.Case), [.. group]));

        string NameOf(string kind, string own) => cases[kind] > 1 ? $"{kind} {own}".Trim() : kind;
    }

    private string ParentOf(int variable) =>
        string.IsNullOrWhiteSpace(labels[variable].Parent) ? labels[variable].Technology : labels[variable].Parent!;

    // Only a family's members share a unit. Where many of them are free, their costs stand in other rows.
    private bool IsNearlyFree(NamedSum technology)
    {
        var family = design.Families.Of(technology.Variables[0]);
        var relatives = Technologies.Where(sum => design.Families.Of(sum.Variables[0]) == family);
        double[] prices = [.. relatives.Select(PriceOf).Order()];
        var least = NearlyFree * prices[prices.Length / 2];
        var isException = prices.Count(price => price < least) <= MostFree * prices.Length;
        return design.Families.RoleOf(technology.Variables[0]) != NameRoles.None
            && isException
            && PriceOf(technology) < least;
    }

    private double PriceOf(NamedSum sum) => sum.Variables.Max(j => Math.Abs(design.Model.Costs[j]));

    private VariableLabel LabelOf(int variable, string technology) =>
        new(design.Model.VariableNames[variable], technology)
        {
            Place = labels[variable].Place ?? "",
            Period = labels[variable].Period ?? "",
        };

    /// <summary>A site that cannot grow still counts towards its technology's total.</summary>
    private IEnumerable<int> WithFixedRelatives(ImmutableArray<int> capacities)
    {
        var families = design.Families;
        var named = capacities.Where(j => families.RoleOf(j) != NameRoles.None).Select(families.Of).ToHashSet();
        var held = Enumerable.Range(0, design.Model.VariableCount).Where(design.Fixed.Contains);
        return held.Where(j => named.Contains(families.Of(j))).Union(capacities).Order();
    }

    private NamedCapacity Describe(int variable) =>
        new(design.Model.VariableNames[variable], design.Families.StemOf(variable))
        {
            Role = design.Families.RoleOf(variable),
            Cost = design.Model.Costs[variable],
            IsFixed = design.Fixed.Contains(variable),
        };
}
