namespace NearOpt.Benders;

/// <summary>
/// Dense columns occur in any kind of model. They are a design only if they are few, and if fixing them turns many rows
/// into bounds. Where names speak of capacities, less of that is asked.
/// </summary>
internal static class Plausibility
{
    /// <summary>Among many short names, a smaller share than this may read as capacities by chance.</summary>
    private const double FewestNamed = 0.25;

    /// <summary>
    /// With names, one period is enough: as many capacities as outputs, and a bound for every other one.
    /// </summary>
    private static readonly Demands Named = new(MostOfVariables: 0.5, BoundsEach: 0.5, ShareOfRows: 0.05);

    /// <summary>Without names it takes three periods, and capacity rows as a fair part of the model.</summary>
    private static readonly Demands Unnamed = new(MostOfVariables: 0.2, BoundsEach: 3, ShareOfRows: 0.2);

    public static bool IsDesign(List<int> tying, Structure structure, Families families)
    {
        var model = structure.Model;
        var named = tying.Count(j => families.RoleOf(j) != NameRoles.None);
        var demands = named > FewestNamed * tying.Count ? Named : Unnamed;
        if (tying.Count == 0 || tying.Count > demands.MostOfVariables * model.VariableCount)
            return false;

        var isTying = new bool[model.VariableCount];
        tying.ForEach(j => isTying[j] = true);
        int[] links = [.. Enumerable.Range(0, model.RowCount).Where(structure.IsLink)];
        int[] bounds = [.. links.Where(row => BecomesBound(row, isTying, structure))];

        // Accounting can make up most of a model's equations, so the inequalities are also judged alone.
        var isFairPart =
            bounds.Length > demands.ShareOfRows * links.Length
            || bounds.Count(IsInequality) > demands.ShareOfRows * links.Count(IsInequality);
        return isFairPart && bounds.Length >= demands.BoundsEach * tying.Count;

        bool IsInequality(int row) => !structure.IsEquation(row);
    }

    /// <summary>Whether a link has at most one free variable that does not tie.</summary>
    private static bool BecomesBound(int row, bool[] isTying, Structure structure)
    {
        var others = structure.Fixed.FreeIn(row);
        foreach (var j in structure.Model.Rows.ColumnsOf(row))
            others -= isTying[j] ? 1 : 0;
        return others <= 1;
    }

    private sealed record Demands(double MostOfVariables, double BoundsEach, double ShareOfRows);
}
