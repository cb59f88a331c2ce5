namespace NearOpt.Benders;

/// <summary>Finds capacities that a word makes read as something else, such as <c>cap_old_mill</c>.</summary>
internal sealed class Misnomers(Structure structure, Ties ties, Subordinates subordinates, Families families)
{
    /// <summary>The roles that keep a variable from being taken for a capacity.</summary>
    private const NameRoles Exclusions = NameRoles.Account | NameRoles.Retirement | NameRoles.Dispatch;

    /// <summary>A peak of cost or emissions limits the dispatch too, but shows only one sign of a capacity.</summary>
    private const int FewestSigns = 2;

    /// <summary>The free variables whose names exclude them.</summary>
    public IEnumerable<int> Suspects =>
        Enumerable
            .Range(0, structure.Model.VariableCount)
            .Where(j => families.Says(j, Exclusions) && !structure.Fixed.Contains(j));

    /// <summary>Overrules the name of each family whose members mostly act as capacities.</summary>
    public void Overrule()
    {
        foreach (var family in Suspects.ToLookup(families.Of))
        {
            if (2 * family.Count(j => LimitsDispatch(j) && SignsOf(j) >= FewestSigns) > family.Count())
                families.Strike(family.Key, Exclusions);
        }
    }

    /// <summary>Whether more of it lets many others grow. It is no switch, and not itself under a capacity.</summary>
    public bool LimitsDispatch(int variable)
    {
        var reach = ties.ReachOf(variable);
        var isCommitment = structure.Model.IsInteger[variable] && families.Says(variable, NameRoles.Dispatch);
        var isAmount = structure.Fixed.Lower(variable) >= 0 && structure.Model.Upper[variable] != 1 && !isCommitment;
        var tiesMany = reach.Bounds >= TyingVariables.FewestBounds || reach.Ties >= TyingVariables.ManyTies;
        return isAmount && tiesMany && 2 * reach.Closes < reach.Ties && !subordinates.IsOneOfMany(variable);
    }

    private int SignsOf(int variable)
    {
        var isNamed = families.Says(variable, NameRoles.Capacity | NameRoles.Investment);

        // A sum of money costs 1 for each unit.
        var hasPrice = structure.HasCost(variable) && Math.Abs(structure.Model.Costs[variable]) != 1;
        var plainBounds = structure.LinksOf(variable).Count(link => IsPlainBound(link.Row));
        return new[] { isNamed, hasPrice, 2 * plainBounds > ties.ReachOf(variable).Ties }.Count(sign => sign);
    }

    /// <summary>A row such as <c>use ≤ share · capacity</c>, with no constant and no price on the use.</summary>
    private bool IsPlainBound(int row) =>
        (structure.Direction(row) > 0 ? structure.Model.RowUpper[row] : structure.Model.RowLower[row]) == 0
        && structure.TermsOf(row).Any(term => term.Variable == ties.Subject(row) && Math.Abs(term.Coefficient) == 1);
}
