namespace NearOpt.Infrastructure;

/// <summary>
/// The variables that tie a model's many periods together, found from the matrix and the names, with no solve. Every
/// list is in the order of the model, holds no fixed variable, and is empty if the model has no such structure.
/// </summary>
public sealed class ModelDesign
{
    private ModelDesign(Structure structure, Families families)
    {
        Structure = structure;
        Families = families;
    }

    /// <summary>
    /// For decomposition: fixing these leaves the dispatch. They are the tying variables, the accounting that defines
    /// them, and the integers that switch them. Totals of cost and emissions are not among them.
    /// </summary>
    public ImmutableArray<int> Variables { get; private init; } = [];

    /// <summary>For the planner: what is built, each capacity once.</summary>
    public ImmutableArray<int> Capacities { get; private init; } = [];

    /// <summary>The tying variables that take capacity away.</summary>
    public ImmutableArray<int> Retirements { get; private init; } = [];

    /// <summary>The variables that limit the dispatch as capacities do, but whose names say otherwise.</summary>
    public ImmutableArray<int> LeftOut { get; private init; } = [];

    /// <summary>That it was found in.</summary>
    public LinearModel Model => Structure.Model;

    /// <summary>The variables that cannot move.</summary>
    public FixedVariables Fixed => Structure.Fixed;

    /// <summary>The variables by their names.</summary>
    public Families Families { get; }

    internal Structure Structure { get; }

    /// <param name="model">Any model.</param>
    /// <param name="roles">What each family's stem says. A stem that is missing says nothing.</param>
    public static ModelDesign Of(LinearModel model, IReadOnlyDictionary<string, NameRoles> roles)
    {
        var structure = new Structure(model);
        var families = new Families(model.VariableNames, roles);
        var ties = new Ties(structure);
        var subordinates = new Subordinates(structure, ties);
        var misnomers = new Misnomers(structure, ties, subordinates, families);
        misnomers.Overrule();
        var tying = new TyingVariables(structure, ties, subordinates, families).Find();
        if (!Plausibility.IsDesign(tying, structure, families))
            return new(structure, families);

        var accounting = new Accounting(structure, subordinates, families, tying);
        var decisions = new Decisions(structure, ties, families, accounting);
        return new(structure, families)
        {
            Variables = [.. accounting.Variables.Union(Switches(accounting.Variables, structure)).Order()],
            Capacities = decisions.Capacities(tying),
            Retirements = [.. tying.Where(decisions.Retires)],
            LeftOut = [.. misnomers.Suspects.Where(misnomers.LimitsDispatch).Except(tying)],
        };
    }

    /// <summary>Integers that share a row with the design alone: whether to build, or how many modules.</summary>
    private static IEnumerable<int> Switches(HashSet<int> design, Structure structure)
    {
        var model = structure.Model;
        return Enumerable
            .Range(0, model.VariableCount)
            .Where(j => model.IsInteger[j] && !structure.Fixed.Contains(j) && !design.Contains(j))
            .Where(j => structure.LinksOf(j).Any() && structure.LinksOf(j).All(link => HasNoDispatch(link.Row)))
            .Where(j => structure.LinksOf(j).Any(link => IsOnlyOutsider(j, link.Row)));

        bool HasNoDispatch(int row) =>
            structure.TermsOf(row).All(term => design.Contains(term.Variable) || model.IsInteger[term.Variable])
            || structure.IsEquation(row);

        bool IsOnlyOutsider(int j, int row) =>
            structure.TermsOf(row).All(term => term.Variable == j || design.Contains(term.Variable));
    }
}
