namespace NearOpt.Infrastructure;

/// <summary>
/// Finds the capacities that are one plant in several years or scenarios, whose sum would count it several times. That
/// takes two of three signs: their labels give different cases, they never run together, and a row links them.
/// </summary>
public sealed class PlantCopies
{
    private readonly Structure structure;
    private readonly Dictionary<int, CapacityLabel> labels;
    private readonly Subsystems subsystems;
    private readonly bool labelsHold;
    private readonly HashSet<(int Position, string Word)> caseWords = [];

    /// <param name="design">The model's.</param>
    /// <param name="labels">By capacity.</param>
    public PlantCopies(ModelDesign design, Dictionary<int, CapacityLabel> labels)
    {
        structure = design.Structure;
        this.labels = labels;
        var rows = Enumerable.Range(0, structure.Model.RowCount).Where(structure.IsLink).ToList();
        var links = rows.Where(row => CapacitiesIn(row).Any()).Select(AsLink).OfType<Link>().ToList();
        subsystems = new(design, rows.Except(links.Select(link => link.Row)).Where(row => !SumsTechnologies(row)));
        labelsHold = CasesRunApart() || links.Exists(link => link.IsOneForOne && DifferInCase(link));
        foreach (var link in links)
        {
            var runApart = subsystems.Of(link.First) != subsystems.Of(link.Second);
            if (runApart && !(labelsHold && DifferInCase(link)))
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

    private IEnumerable<(int Variable, double Coefficient)> CapacitiesIn(int row) =>
        structure.TermsOf(row).Where(term => labels.ContainsKey(term.Variable));

    private bool SumsTechnologies(int row) =>
        CapacitiesIn(row).DistinctBy(term => labels[term.Variable].Technology).Skip(1).Any();

    /// <summary>Copies may each equal one variable that is in no other row. The first then stands for it.</summary>
    private int StandInFor(int variable)
    {
        var rows = structure.LinksOf(variable).Select(link => link.Row);
        var isHub = !labels.ContainsKey(variable) && rows.All(row => structure.IsEquation(row) && IsPair(row));
        return isHub ? CapacitiesIn(rows.First()).First().Variable : variable;

        bool IsPair(int row) => structure.Fixed.FreeIn(row) == 2 && CapacitiesIn(row).Any();
    }

    private Link? AsLink(int row)
    {
        var terms = structure.TermsOf(row).Select(term => term with { Variable = StandInFor(term.Variable) });
        var capacities = terms.Where(term => labels.ContainsKey(term.Variable)).ToList();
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
            && !dated.GroupBy(j => (labels[j].Technology, subsystems.Of(j))).Any(HasSeveralCases);

        bool HasSeveralCases(IEnumerable<int> group) => group.DistinctBy(j => labels[j].Case).Count() > 1;
    }

    private bool DifferInCase(Link link) => labels[link.First].Case != labels[link.Second].Case;

    private IEnumerable<(int, string)> WordsOnlyIn(int capacity, int other) => WordsOf(capacity).Except(WordsOf(other));

    // What follows a # is the variable's own number.
    private IEnumerable<(int Position, string Word)> WordsOf(int capacity) =>
        structure.Model.VariableNames[capacity].Split('#')[0].Split([.. "()[]{},;:._-'\u2219"]).Index();

    /// <summary>A row that sets two capacities of one technology against each other.</summary>
    private sealed record Link(int Row, int First, int Second, bool IsOneForOne);
}
