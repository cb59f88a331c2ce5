namespace NearOpt.Infrastructure;

/// <summary>The axes that <c>auto</c> takes for a model.</summary>
public sealed class AutoAxes
{
    private readonly ModelDesign design;
    private readonly NamePatterns patterns;
    private readonly List<NamedSum> sums;

    private AutoAxes(List<NamedSum> sums, ModelDesign design, string explanation, bool areCapacities)
    {
        this.design = design;
        this.sums = sums;
        patterns = new(design.Model.VariableNames);
        Selections = Region.Selections.Of(sums, design.Model.VariableNames, patterns);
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

    /// <summary>The table that gives these axes, for the user to edit.</summary>
    public IReadOnlyList<VariableLabel> Labels
    {
        get =>
            field ??= [
                .. sums.SelectMany(
                    sum => sum.Variables,
                    (sum, j) => new VariableLabel(design.Model.VariableNames[j], sum.Name)
                ),
            ];
        private init;
    }

    private List<NamedSum> Technologies { get; init; } = [];

    /// <summary>The model's capacities by technology, or a plain choice if it has none. It solves nothing.</summary>
    /// <exception cref="InputException">The grouping does not fit the model.</exception>
    public static AutoAxes Choose(LinearModel model, INaming naming, AxisGrouping? grouping = null)
    {
        var design = ModelDesign.Of(model, FamilyRoles.Of(model, naming));
        var by = (grouping ?? new()).By is { Count: > 0 } parts ? parts : [LabelPart.Technology];
        if (grouping?.Labels is { } given)
        {
            var labels = LabelledAxes.Match(given, model);
            var sums = LabelledAxes.Of(labels, by);
            var areBuilt = labels.Keys.All(j => !design.Retirements.Contains(j));
            return new(sums, design, $"The labels name {Describe(sums, by, "capacity", "capacities")}.", areBuilt)
            {
                Labels = [.. labels.Values],
            };
        }

        if (!design.Capacities.IsEmpty)
        {
            var technologies = new TechnologyAxes(design.Capacities, design, naming);
            var sums = LabelledAxes.Of(technologies.Labels, by);
            var found =
                $"Found {Describe(sums, by, "capacity", "capacities")}.{DescribeLeftOut(design.LeftOut, model)}";
            return new(sums, design, found, areCapacities: true)
            {
                Labels = [.. technologies.Labels.Values],
                Technologies = technologies.Technologies,
            };
        }

        ImmutableArray<int> retirements =
        [
            .. design.Retirements.Where(j => design.Families.RoleOf(j) == NameRoles.Retirement),
        ];
        if (!retirements.IsEmpty)
        {
            var sums = LabelledAxes
                .Of(new TechnologyAxes(retirements, design, naming).Labels, by)
                .ConvertAll(sum => sum with { Name = $"{sum.Name} retired" });
            var found = Describe(sums, by, "retirement", "retirements");
            return new(sums, design, $"The model builds nothing. Found {found}.", areCapacities: false);
        }

        var (fallback, description) = FallbackAxes.Of(design);
        var explanation =
            "Found no capacities: no small set of variables limits the rest of the model. "
            + $"The axes are {description}. Name your own with \"explore\" or --explore.";
        return new(fallback, design, explanation, areCapacities: false);
    }

    /// <summary>The totals over the horizon, by name.</summary>
    public IEnumerable<(string Name, AxisSelection Selection)> Totals() => Region.Totals.Of(design, patterns);

    /// <summary>
    /// The technologies that are no axes, by name. One whose axis is the same sum under another name is an alias.
    /// </summary>
    public IEnumerable<(string Name, AxisSelection Selection, bool IsAlias)> Parts() =>
        from part in Technologies
        where !sums.Exists(axis => axis.Name == part.Name) && part.Variables.All(patterns.HasOwnPattern)
        let isAlias = sums.Exists(axis => axis.Variables.SequenceEqual(part.Variables))
        select (part.Name, AxisSelection.Sum(part.Name, patterns.Cover(part.Variables)), isAlias);

    private static string DescribeLeftOut(ImmutableArray<int> variables, LinearModel model)
    {
        if (variables.IsEmpty)
            return "";
        var more = variables.Length > 1 ? Invariant.Text($" and {variables.Length - 1} more") : "";
        return $" Left out '{model.VariableNames[variables[0]]}'{more}, whose name speaks against a capacity.";
    }

    private static string Describe(List<NamedSum> sums, IReadOnlyList<LabelPart> by, string one, string many)
    {
        var count = sums.Sum(sum => sum.Variables.Length);
        if (count == 1)
            return $"1 {one}, which limits the rest of the model. It is the only axis";
        var found = Invariant.Text($"{count} {many}, which limit the rest of the model");
        var axes = sums.Count == 1 ? "1 axis" : Invariant.Text($"{sums.Count} axes");
        return sums.Count == count
            ? $"{found}. Each is an axis"
            : $"{found}, and summed them by {string.Join(" and ", by).ToLowerInvariant()} into {axes}";
    }
}
