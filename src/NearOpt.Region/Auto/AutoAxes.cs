namespace NearOpt.Infrastructure;

/// <summary>The axes that <c>auto</c> takes for a model.</summary>
public sealed class AutoAxes
{
    private AutoAxes(List<NamedSum> sums, LinearModel model, string explanation, bool areCapacities)
    {
        Selections = Region.Selections.Of(sums, model.VariableNames);
        Explanation = explanation;
        AreCapacities = areCapacities;
    }

    /// <summary>
    /// Entries of <c>explore</c>. Their JSON selects the same variables when it is pasted into a config.
    /// </summary>
    public ImmutableArray<AxisSelection> Selections { get; }

    /// <summary>What was chosen and why, for the user.</summary>
    public string Explanation { get; }

    /// <summary>Whether each axis is something that is built, so that less of it is leaner.</summary>
    public bool AreCapacities { get; }

    /// <summary>The model's capacities by technology, or a plain choice if it has none. It solves nothing.</summary>
    public static AutoAxes Choose(LinearModel model, INaming naming)
    {
        var design = ModelDesign.Of(model, FamilyRoles.Of(model, naming));
        if (!design.Capacities.IsEmpty)
        {
            var sums = TechnologyAxes.Of(design.Capacities, design, naming);
            var found = $"Found {Describe(sums, "capacity", "capacities")}.{DescribeLeftOut(design.LeftOut, model)}";
            return new(sums, model, found, areCapacities: true);
        }

        int[] retirements = [.. design.Retirements.Where(j => design.Families.RoleOf(j) == NameRoles.Retirement)];
        if (retirements.Length > 0)
        {
            var sums = TechnologyAxes
                .Of([.. retirements], design, naming)
                .ConvertAll(sum => sum with { Name = $"{sum.Name} retired" });
            var found = Describe(sums, "retirement", "retirements");
            return new(sums, model, $"The model builds nothing. Found {found}.", areCapacities: false);
        }

        var (fallback, description) = FallbackAxes.Of(design);
        var explanation =
            "Found no capacities: no small set of variables limits the rest of the model. "
            + $"The axes are {description}. Name your own with \"explore\" or --explore.";
        return new(fallback, model, explanation, areCapacities: false);
    }

    private static string DescribeLeftOut(ImmutableArray<int> variables, LinearModel model)
    {
        if (variables.IsEmpty)
            return "";
        var more = variables.Length > 1 ? Invariant.Text($" and {variables.Length - 1} more") : "";
        return $" Left out '{model.VariableNames[variables[0]]}'{more}, whose name speaks against a capacity.";
    }

    private static string Describe(List<NamedSum> sums, string one, string many)
    {
        var count = sums.Sum(sum => sum.Variables.Length);
        if (count == 1)
            return $"1 {one}, which limits the rest of the model. It is the only axis";
        var found = Invariant.Text($"{count} {many}, which limit the rest of the model");
        var axes = sums.Count == 1 ? "1 axis" : Invariant.Text($"{sums.Count} axes");
        return sums.Count == count
            ? $"{found}. Each is an axis"
            : $"{found}, and summed them by technology into {axes}";
    }
}
