using System.Text.RegularExpressions;

namespace NearOpt.Region;

/// <summary>
/// The sums over the whole horizon that a planner asks about: caps and shares, and the two kinds of cost.
/// </summary>
internal static partial class Totals
{
    // Longer than any one period's balance.
    private const int LongRow = 100;

    // A model with more has one for each plant or week, and those are no totals.
    private const int MostRows = 8;

    public static IEnumerable<(string Name, AxisSelection Selection)> Of(ModelDesign design, NamePatterns patterns) =>
        design.Variables.IsEmpty
            ? []
            : OfRows(design).Concat(OfCosts(design, patterns)).DistinctBy(total => total.Name);

    // An equation's left-hand side is the same in every plan.
    private static IEnumerable<(string Name, AxisSelection)> OfRows(ModelDesign design)
    {
        var (model, inDesign) = (design.Model, design.Variables.ToHashSet());
        var rows = Enumerable
            .Range(0, model.RowCount)
            .Where(row => model.Rows.ColumnsOf(row).Length >= LongRow && model.RowLower[row] < model.RowUpper[row])
            .Where(row => model.Rows.ColumnsOf(row).ToArray().Count(j => !inDesign.Contains(j)) >= LongRow)
            .Select(row => model.RowNames[row])
            .ToList();
        return rows.Count > MostRows
            ? []
            : rows.Where(HasOwnPattern)
                .Select(row => (Name: Noise().Replace(row, ""), Row: row))
                .Where(total => !string.IsNullOrWhiteSpace(total.Name))
                .Select(total => (total.Name, AxisSelection.Rows(total.Name, total.Row)));

        bool HasOwnPattern(string name) =>
            !name.AsSpan().ContainsAny('*', '?') && model.RowNames.Count(other => other == name) == 1;
    }

    // Nothing where the costs stand in accounting rows, so that the objective does not tell the two apart.
    private static IEnumerable<(string Name, AxisSelection)> OfCosts(ModelDesign design, NamePatterns patterns)
    {
        var model = design.Model;
        int[] built = [.. design.Variables.Where(j => model.Costs[j] != 0)];
        int[] constant = [.. ConstantCost.Of(model).Variables.Order()];
        var isOperated = Enumerable
            .Range(0, model.VariableCount)
            .Any(j => model.Costs[j] != 0 && !built.Contains(j) && !constant.Contains(j));
        if (built.Length == 0 || !isOperated || !built.Concat(constant).All(patterns.HasOwnPattern))
            yield break;

        var investments = patterns.Cover([.. design.Variables.Where(patterns.HasOwnPattern)]);
        yield return ("investment cost", AxisSelection.Cost("investment cost", investments));
        var others = constant.Length > 0 ? investments.Concat(patterns.Cover(constant)) : investments;
        yield return ("operating cost", AxisSelection.Cost("operating cost", ["*"], others));
    }

    // What linopy and PyPSA put around a row's own name.
    [GeneratedRegex(@"^GlobalConstraint[-_]|#\d+$")]
    private static partial Regex Noise();
}
