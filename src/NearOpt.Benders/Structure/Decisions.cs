namespace NearOpt.Benders;

/// <summary>Picks from the design what a planner decides, so that each capacity is counted once.</summary>
internal sealed class Decisions(Structure structure, Ties ties, Families families, Accounting accounting)
{
    /// <summary>What is built: each total's investments if it has any, and otherwise the total itself.</summary>
    public ImmutableArray<int> Capacities(List<int> tying)
    {
        var investments = tying.Where(j => !Retires(j)).ToDictionary(j => j, InvestmentsOf);
        var chosen = new HashSet<int>();
        foreach (var (total, own) in investments)
        {
            if (own.Count > 0)
                chosen.UnionWith(own.Where(j => structure.HasCost(j) || !FollowsOthers(total, IsPaidFor)));
            else if (!IsSwitch(total) && (structure.HasCost(total) || !FollowsOthers(total, IsDecided)))
                chosen.Add(total);
        }
        return [.. chosen.Order()];

        bool IsPaidFor(int total) =>
            investments.TryGetValue(total, out var own) && own.Append(total).Any(structure.HasCost);

        bool IsDecided(int total) => IsPaidFor(total) || investments.GetValueOrDefault(total, []).Count > 0;
    }

    public bool Retires(int variable) =>
        families.RoleOf(variable) switch
        {
            NameRoles.Retirement => true,
            NameRoles.None => ties.ReachOf(variable).Retires,
            _ => false,
        };

    /// <summary>
    /// The origins that a name marks, or else a cost, or else a further row that may charge for them.
    /// </summary>
    private List<int> InvestmentsOf(int total)
    {
        var origins = accounting.OriginsOf(total).FindAll(j => families.RoleOf(j) != NameRoles.Retirement);
        Predicate<int>[] marks =
        [
            j => families.RoleOf(j) == NameRoles.Investment,
            structure.HasCost,
            j => !structure.HasCost(total) && structure.LinksOf(j).Skip(1).Any(),
        ];
        return marks.Select(origins.FindAll).FirstOrDefault(marked => marked.Count > 0, []);
    }

    /// <summary>Whether an equation sets it from others, as a store's discharger follows its charger.</summary>
    private bool FollowsOthers(int total, Func<int, bool> leads) =>
        structure
            .LinksOf(total)
            .Where(link => structure.IsEquation(link.Row))
            .Any(link =>
                structure
                    .TermsOf(link.Row)
                    .Where(term => term.Variable != total)
                    .All(term => leads(term.Variable) && term.Coefficient * link.Coefficient < 0)
            );

    private bool IsSwitch(int variable) =>
        structure.Model.IsInteger[variable]
        && structure.LinksOf(variable).Any()
        && structure
            .LinksOf(variable)
            .All(link => structure.TermsOf(link.Row).All(term => accounting.Variables.Contains(term.Variable)));
}
