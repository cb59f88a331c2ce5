namespace NearOpt.Region;

/// <summary>
/// Finds the capacities that are one plant in several years or scenarios, whose sum would count it several times. That
/// takes two of three signs: their labels give different cases, they never run together, and a row links them.
/// </summary>
internal sealed class PlantCopies
{
    private readonly Structure structure;
    private readonly Dictionary<int, CapacityLabel> labels;
    private readonly int[] parents;
    private readonly bool labelsHold;
    private readonly HashSet<(int Position, string Word)> caseWords = [];

    public PlantCopies(Structure structure, Dictionary<int, CapacityLabel> labels)
    {
        this.structure = structure;
        this.labels = labels;
        parents = [.. Enumerable.Range(0, structure.Model.VariableCount)];
        var links = ConnectSubsystems();
        labelsHold = CasesRunApart() || links.Exists(link => link.IsOneForOne && DifferInCase(link));
        foreach (var link in links)
        {
            var runApart = SubsystemOf(link.First) != SubsystemOf(link.Second);
            if (runApart)
                caseWords.UnionWith(WordsOnlyIn(link.First, link.Second).Concat(WordsOnlyIn(link.Second, link.First)));
            if ((runApart || DifferInCase(link)) && link.IsOneForOne && structure.IsEquation(link.Row))
                Repeats.Add(Math.Max(link.First, link.Second));
        }
    }

    /// <summary>The copies that must equal an earlier one.</summary>
    public HashSet<int> Repeats { get; } = [];

    /// <summary>What tells a capacity from its copies; empty if the model has none.</summary>
    public string CaseOf(int capacity)
    {
        var labelled = labelsHold ? labels[capacity].Case?.Split(' ') ?? [] : [];
        var linked = WordsOf(capacity).Where(caseWords.Contains).Select(word => word.Word);
        return string.Join(' ', labelled.Union(linked));
    }

    /// <summary>Joins the variables that run together, and gives the links, which join none.</summary>
    private List<Link> ConnectSubsystems()
    {
        var links = new List<Link>();
        foreach (var row in Enumerable.Range(0, structure.Model.RowCount).Where(structure.IsLink))
        {
            var terms = structure.TermsOf(row).ToList();

            // A limit that all its variables use up, as one on emissions, may span years and scenarios.
            var isSharedLimit = terms.TrueForAll(term => structure.Direction(row) * term.Coefficient > 0);
            if (AsLink(row, terms.FindAll(term => labels.ContainsKey(term.Variable))) is { } link)
                links.Add(link);
            else if (!isSharedLimit)
                terms.ForEach(term => parents[SubsystemOf(term.Variable)] = SubsystemOf(terms[0].Variable));
        }
        return links;
    }

    private Link? AsLink(int row, List<(int Variable, double Coefficient)> capacities)
    {
        if (capacities is not [var (first, a), var (second, b)] || a * b > 0)
            return null;
        var hasNoConstant = structure.Model.RowLower[row] == 0 || structure.Model.RowUpper[row] == 0;
        var isOneForOne = a == -b && hasNoConstant && structure.Fixed.FreeIn(row) == 2;
        return labels[first].Technology == labels[second].Technology ? new(row, first, second, isOneForOne) : null;
    }

    /// <summary>Vintages also have a year in their names, but serve the same demand.</summary>
    private bool CasesRunApart()
    {
        int[] dated = [.. labels.Keys.Where(j => labels[j].Case is not null && !structure.Fixed.Contains(j))];
        return dated.GroupBy(j => labels[j].Technology).Any(HasSeveralCases)
            && !dated.GroupBy(j => (labels[j].Technology, SubsystemOf(j))).Any(HasSeveralCases);

        bool HasSeveralCases(IEnumerable<int> group) => group.DistinctBy(j => labels[j].Case).Count() > 1;
    }

    private bool DifferInCase(Link link) => labels[link.First].Case != labels[link.Second].Case;

    private int SubsystemOf(int variable)
    {
        while (parents[variable] != variable)
        {
            parents[variable] = parents[parents[variable]];
            variable = parents[variable];
        }
        return variable;
    }

    private IEnumerable<(int, string)> WordsOnlyIn(int capacity, int other) => WordsOf(capacity).Except(WordsOf(other));

    // What follows a # is the variable's own number.
    private IEnumerable<(int Position, string Word)> WordsOf(int capacity) =>
        structure.Model.VariableNames[capacity].Split('#')[0].Split([.. "()[]{},;:._-'\u2219"]).Index();

    /// <summary>A row that sets two capacities of one technology against each other.</summary>
    private sealed record Link(int Row, int First, int Second, bool IsOneForOne);
}
