namespace NearOpt.Benders;

/// <summary>The parts of a model that run apart: years, scenarios, and places with nothing between them.</summary>
internal sealed class Subsystems
{
    /// <summary>A store's row holds two levels and two flows. A row with more adds up the periods.</summary>
    private const int MostUnderOneCapacity = 4;

    private readonly DisjointSets sets;

    /// <summary>Joins the variables of each of the given rows, unless it is a limit or a total.</summary>
    public Subsystems(ModelDesign design, IEnumerable<int> rows)
    {
        var structure = design.Structure;
        sets = new(structure.Model.VariableCount);
        int[] heads = [.. Enumerable.Range(0, structure.Model.VariableCount)];
        foreach (var capacity in design.Variables)
        {
            foreach (var (row, _) in structure.LinksOf(capacity).Where(link => structure.Fixed.FreeIn(link.Row) == 2))
                heads[structure.TermsOf(row).First(term => term.Variable != capacity).Variable] = capacity;
        }
        foreach (var row in rows)
        {
            var terms = structure.TermsOf(row).ToList();
            var isLimit = terms.TrueForAll(term => structure.Direction(row) * term.Coefficient > 0);
            var isTotal = terms.CountBy(term => heads[term.Variable]).Any(head => head.Value > MostUnderOneCapacity);
            if (!isLimit && !isTotal)
                terms.ForEach(term => sets.Join(term.Variable, terms[0].Variable));
        }
    }

    /// <summary>The same number for all the variables of a part.</summary>
    public int Of(int variable) => sets.RootOf(variable);
}
