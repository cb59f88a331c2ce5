namespace NearOpt.Benders;

/// <summary>
/// Picks the variables that tie the periods together. The matrix comes first, and names settle doubts.
/// </summary>
internal sealed class TyingVariables(Structure structure, Ties ties, Subordinates subordinates, Families families)
{
    /// <summary>Ramps, commitment and multi-output plants tie fewer variables than this together.</summary>
    public const int ManyTies = 12;

    /// <summary>
    /// Where nothing else speaks for a variable, it must bound this many others. A cost counts as one.
    /// </summary>
    public const int FewestBounds = 3;

    /// <summary>
    /// Beside named capacities, another needs this share of their usual ties: one that rests at night has half.
    /// </summary>
    private const double ShareOfNamedTies = 0.4;

    /// <summary>In the order of the model. None of them is fixed.</summary>
    public List<int> Find()
    {
        int[] free = [.. Enumerable.Range(0, structure.Model.VariableCount).Where(j => !structure.Fixed.Contains(j))];
        int[] candidates = [.. free.Where(IsCandidate)];
        var familySizes = free.CountBy(families.Of).ToDictionary();

        int[] named = [.. WithMajority(candidates.Where(IsNamed)).SelectMany(family => family)];
        var fewestTies = ShareOfNamedTies * MedianTies(named);
        var evident = candidates.Where(j => IsEvident(j) && ties.ReachOf(j).Ties >= fewestTies);

        // An output that is the same all year ties every period, as a capacity does. Only its name differs.
        var found = evident
            .Where(j => named.Length == 0 || !families.Says(j, NameRoles.Dispatch))
            .Union(named)
            .ToHashSet();
        found.UnionWith([.. found.SelectMany(Retirements)]);

        // A capacity with few periods, or with none in which it can run, is known by its family.
        var wholeFamilies = WithMajority(found).Select(family => family.Key).ToHashSet();
        return [.. free.Where(j => found.Contains(j) || wholeFamilies.Contains(families.Of(j)))];

        IEnumerable<IGrouping<int, int>> WithMajority(IEnumerable<int> variables) =>
            variables.GroupBy(families.Of).Where(family => 2 * family.Count() >= familySizes[family.Key]);
    }

    private bool IsCandidate(int variable) =>
        ties.ReachOf(variable).Ties > 0
        && !subordinates.IsOneOfMany(variable)
        && families.RoleOf(variable) != NameRoles.Account;

    private bool IsNamed(int variable)
    {
        var reach = ties.ReachOf(variable);
        return families.RoleOf(variable) switch
        {
            NameRoles.Capacity or NameRoles.Investment => reach.Opens > 0 || reach.Ties - reach.Closes > 1,
            NameRoles.Retirement => reach.Closes > 1,
            _ => false,
        };
    }

    /// <summary>Whether the matrix alone shows it.</summary>
    private bool IsEvident(int variable)
    {
        var reach = ties.ReachOf(variable);

        // Voltage angles and values at risk are dense too, but can be negative and bound nothing.
        if (structure.Fixed.Lower(variable) < 0)
            return reach.Bounds >= ManyTies;
        var evidence = reach.Bounds + (structure.HasCost(variable) ? 1 : 0);
        return reach.Ties >= ManyTies || (evidence >= FewestBounds && !subordinates.IsLimited(variable));
    }

    /// <summary>The variables that are subtracted from a capacity in each of its rows.</summary>
    private IEnumerable<int> Retirements(int capacity)
    {
        var links = structure.LinksOf(capacity);
        var (row, coefficient) = links.FirstOrDefault(link => structure.Direction(link.Row) * link.Coefficient < 0);
        if (coefficient == 0)
            return [];
        return structure
            .TermsOf(row)
            .Where(term => term.Coefficient == -coefficient && ties.ReachOf(term.Variable).Closes > 1)
            .Select(term => term.Variable)
            .Where(j => structure.LinksOf(j).Select(link => link.Row).SequenceEqual(links.Select(link => link.Row)));
    }

    private int MedianTies(int[] variables) =>
        variables.Select(j => ties.ReachOf(j).Ties).Order().ElementAtOrDefault(variables.Length / 2);
}
