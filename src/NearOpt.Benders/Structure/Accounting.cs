namespace NearOpt.Benders;

/// <summary>
/// Follows rows such as <c>total = existing + new - retired</c> from the tying variables back to what defines them.
/// Rows such as <c>cost = price · total</c> and <c>output = share · total</c> are not followed.
/// </summary>
internal sealed class Accounting
{
    /// <summary>A total has a definition, a successor and a cost. With more equations, they are its periods.</summary>
    private const int MostDefinitions = 3;

    private readonly Structure structure;
    private readonly Subordinates subordinates;
    private readonly Families families;
    private readonly HashSet<int> tying;
    private readonly HashSet<int> followedRows = [];
    private readonly Dictionary<int, List<int>> sources = [];

    public Accounting(Structure structure, Subordinates subordinates, Families families, List<int> tyingVariables)
    {
        this.structure = structure;
        this.subordinates = subordinates;
        this.families = families;
        tying = [.. tyingVariables];
        Variables = [.. tyingVariables];

        var waiting = new Queue<int>(tyingVariables);
        while (waiting.TryDequeue(out var total))
        {
            foreach (var variable in Follow(total))
            {
                if (Variables.Add(variable))
                    waiting.Enqueue(variable);
            }
        }
    }

    /// <summary>The tying variables, and those that define them.</summary>
    public HashSet<int> Variables { get; }

    /// <summary>The variables at the end of a total's definitions: what is added to it. Empty if it has none.</summary>
    public List<int> OriginsOf(int total)
    {
        var origins = new List<int>();
        var seen = new HashSet<int> { total };
        var waiting = new Queue<int>(sources.GetValueOrDefault(total, []));
        while (waiting.TryDequeue(out var variable))
        {
            if (!seen.Add(variable))
                continue;
            if (sources.TryGetValue(variable, out var further))
                further.ForEach(waiting.Enqueue);
            else
                origins.Add(variable);
        }
        return origins;
    }

    /// <summary>Notes a variable's sources, and returns all the variables of the rows that define it.</summary>
    private List<int> Follow(int total)
    {
        var found = new List<int>();
        var isBought = !tying.Contains(total) && structure.HasCost(total);
        if (isBought || families.RoleOf(total) == NameRoles.Investment)
            return found;

        var links = structure.LinksOf(total).Where(link => MayDefine(link.Row, link.Coefficient)).ToList();
        var hasPeriods = links.Where(link => HasOtherThanTying(link.Row)).Skip(MostDefinitions).Any();
        foreach (var (row, coefficient) in links)
        {
            // Two years' totals share a row, and each may be the one that it defines.
            var isSpent = followedRows.Contains(row) && !tying.Contains(total);
            if (isSpent || !IsDefinition(row, total, coefficient))
                continue;
            var added = structure
                .TermsOf(row)
                .Where(term => IsSource(term.Variable, total, -term.Coefficient / coefficient, row, hasPeriods))
                .Select(term => term.Variable)
                .ToList();
            if (added.Count == 0)
                continue;
            followedRows.Add(row);
            sources[total] = [.. sources.GetValueOrDefault(total, []), .. added];
            found.AddRange(structure.TermsOf(row).Select(term => term.Variable));
        }
        return found;
    }

    /// <summary>An equation, or a row that limits the total from above.</summary>
    private bool MayDefine(int row, double coefficient) =>
        structure.IsEquation(row) || structure.Direction(row) * coefficient > 0;

    private bool HasOtherThanTying(int row) =>
        structure.IsEquation(row) && structure.TermsOf(row).Any(term => !tying.Contains(term.Variable));

    /// <summary>
    /// Whether a variable, of which one unit adds <paramref name="factor"/> to the total, is a capacity.
    /// </summary>
    private bool IsSource(int variable, int total, double factor, int row, bool hasPeriods)
    {
        var role = families.RoleOf(variable);
        var isNoMoney = families.Says(variable, NameRoles.Capacity);
        if (role == NameRoles.Investment)
            return factor == 1 || (factor > 0 && structure.IsEquation(row) && isNoMoney);

        // Only a factor of 1 shows that the unit is the same, and not money.
        if (factor != 1 || !structure.IsEquation(row))
            return false;

        // What is built in one year ties the later years' totals together, by equations alone.
        if (tying.Contains(variable))
            return !tying.Contains(total) && structure.LinksOf(variable).All(link => structure.IsEquation(link.Row));
        var isOnlyBought = structure.HasCost(variable) && structure.LinksOf(variable).Count() == 1;
        return role != NameRoles.None || isOnlyBought || !hasPeriods;
    }

    /// <summary>No dispatch, no money, and not a sum over several totals.</summary>
    private bool IsDefinition(int row, int total, double coefficient) =>
        structure
            .TermsOf(row)
            .All(term =>
                tying.Contains(term.Variable)
                    ? term.Variable == total || term.Coefficient * coefficient < 0
                    : MayBeCapacity(term.Variable)
            );

    private bool MayBeCapacity(int variable) =>
        families.RoleOf(variable) switch
        {
            NameRoles.Account => false,
            NameRoles.None => !subordinates.IsOneOfMany(variable) && structure.Fixed.Lower(variable) >= 0,
            _ => true,
        };
}
