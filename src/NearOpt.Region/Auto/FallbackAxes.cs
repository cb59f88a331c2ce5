namespace NearOpt.Region;

/// <summary>Axes for a model that has no design.</summary>
internal static class FallbackAxes
{
    /// <summary>About as many axes as a reader can compare.</summary>
    private const int FewAxes = 50;

    /// <summary>Each axis costs two solves for its range.</summary>
    private const int MostAxes = 100;

    /// <summary>The sums, and what they are in words that follow "the axes are".</summary>
    public static (List<NamedSum> Sums, string Description) Of(ModelDesign design)
    {
        var model = design.Model;
        int[] all = [.. Enumerable.Range(0, model.VariableCount)];
        int[] free = [.. all.Where(j => !design.Fixed.Contains(j))];
        if (all.Length <= FewAxes || free.Length == 0)
            return (NamedSum.Each(all, model), "all its variables");

        int[] integers = [.. all.Where(j => model.IsInteger[j])];
        if (!integers.All(design.Fixed.Contains))
            return Reduce(integers, "integer variables", design);
        int[] costed = [.. free.Where(j => model.Costs[j] != 0)];

        // A single costed variable is the total cost, which tells no plans apart.
        return costed.Length > 1 ? Reduce(costed, "variables with a cost", design) : Reduce(free, "variables", design);
    }

    private static (List<NamedSum>, string) Reduce(int[] variables, string kind, ModelDesign design)
    {
        var model = design.Model;
        if (variables.Length <= MostAxes)
            return (NamedSum.Each(variables, model), $"its {kind}");

        var families = variables.GroupBy(design.Families.Of).ToList();
        if (families.Count is > 1 and <= FewAxes)
            return ([.. families.Select(family => Sum([.. family], design))], $"its {kind}, summed by family");

        var dearest = variables.OrderByDescending(j => Math.Abs(model.Costs[j])).Take(MostAxes).Order();
        return (
            NamedSum.Each(dearest, model),
            Invariant.Text($"the {MostAxes} dearest of its {variables.Length} {kind}")
        );
    }

    private static NamedSum Sum(int[] family, ModelDesign design)
    {
        var stem = design.Families.StemOf(family[0]);
        return new(
            family.Length == 1 ? design.Model.VariableNames[family[0]] : $"all {stem}".TrimEnd('#', '_', ' '),
            family
        );
    }
}
