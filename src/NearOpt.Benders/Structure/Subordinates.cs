namespace NearOpt.Benders;

/// <summary>
/// The variables that another one limits. A unit's commitment stands over several outputs, but it is itself one of many
/// under the unit's capacity, which makes it dispatch.
/// </summary>
internal sealed class Subordinates
{
    /// <summary>Fewer variables under one head may be capacities that limit each other.</summary>
    private const int FewestPeers = 3;

    /// <summary>
    /// Peers differ in weight by about this factor, as the first period has fewer rows than the rest.
    /// </summary>
    private const double PeerSpread = 2;

    /// <summary>A head that is this many times lighter than what it limits is a switch over capacities.</summary>
    private const int SwitchLightness = 4;

    private readonly Structure structure;
    private readonly Ties ties;
    private readonly bool[] isLimited;
    private readonly bool[] isOneOfMany;

    public Subordinates(Structure structure, Ties ties)
    {
        this.structure = structure;
        this.ties = ties;
        isLimited = new bool[structure.Model.VariableCount];
        isOneOfMany = new bool[structure.Model.VariableCount];
        for (var i = 0; i < structure.Model.RowCount; i++)
        {
            if (structure.IsLink(i) && structure.Direction(i) != 0)
                MarkUsers(i);
        }
    }

    /// <summary>Whether some row lets the variable grow only as far as another one does.</summary>
    public bool IsLimited(int variable) => isLimited[variable];

    /// <summary>Whether what limits the variable limits several others like it.</summary>
    public bool IsOneOfMany(int variable) => isOneOfMany[variable];

    private void MarkUsers(int row)
    {
        var head = HeaviestOpener(row);
        if (head < 0)
            return;
        var variables = structure.Model.Rows.ColumnsOf(row);
        var values = structure.Model.Rows.ValuesOf(row);
        for (var k = 0; k < variables.Length; k++)
        {
            var j = variables[k];
            var isUser = structure.Direction(row) * values[k] > 0 || j == ties.Subject(row);
            if (!isUser || j == head)
                continue;
            isLimited[j] = true;
            isOneOfMany[j] |= HasPeers(j, head);
        }
    }

    private int HeaviestOpener(int row)
    {
        var variables = structure.Model.Rows.ColumnsOf(row);
        var values = structure.Model.Rows.ValuesOf(row);
        var head = -1;
        for (var k = 0; k < variables.Length; k++)
        {
            var j = variables[k];
            var opens = structure.Direction(row) * values[k] < 0 && !structure.Fixed.Contains(j);
            if (opens && (head < 0 || ties.Weight(j) > ties.Weight(head)))
                head = j;
        }
        return head;
    }

    private bool HasPeers(int variable, int head) =>
        ties.ReachOf(head).Ties >= FewestPeers
        && ties.Weight(variable) <= PeerSpread * ties.ReachOf(head).SubjectWeight
        && ties.Weight(variable) <= SwitchLightness * ties.Weight(head);
}
