using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>Turns the user's names into positions in a model. What does not fit becomes a problem.</summary>
public static class AxisResolver
{
    /// <summary>Every variable if nothing is selected. An axis that two entries both select is kept once.</summary>
    public static AxisSet Resolve(LinearModel model, IReadOnlyList<AxisSelection> selections, Problems problems)
    {
        var positions = new Dictionary<string, int>();
        var repeats = new List<AxisTerms>();
        var draft = new ModelDraft();
        var selected = selections
            .DefaultIfEmpty<AxisSelection>("*")
            .SelectMany(selection => problems.Try(() => selection.Resolve(model), []));
        foreach (var axis in selected)
        {
            if (!axis.IsValid)
            {
                problems.Add(
                    $"explore: the axis '{axis.Name}' needs a name, "
                        + "and at least one variable with a finite coefficient that is not zero."
                );
            }
            if (!positions.TryAdd(axis.Name, positions.Count))
            {
                repeats.Add(axis);
                continue;
            }
            foreach (var (variable, coefficient) in axis.Coefficients)
                draft.AddTerm(variable, coefficient);
            draft.EndRow(0, 0, axis.Name);
        }

        var built = draft.Build();
        foreach (var repeat in repeats.Where(repeat => !repeat.IsRowOf(built.Rows, positions[repeat.Name])))
            problems.Add($"explore: two different axes are named '{repeat.Name}'. Rename one.");
        return new(built.RowNames, built.Rows);
    }

    /// <summary>The variables that the patterns of the key <c>fixed</c> match, in order.</summary>
    public static ImmutableArray<int> Fixed(LinearModel model, IEnumerable<string> patterns, Problems problems)
    {
        return [.. patterns.SelectMany(pattern => problems.Try(() => Match(pattern), [])).Distinct().Order()];

        int[] Match(string pattern) => Names.Select(pattern, model.VariableNames, "fixed", "variable");
    }

    /// <summary>One limit for each axis that an entry of the key <c>limits</c> matches.</summary>
    public static ImmutableArray<Limit> Limits(
        LinearModel model,
        AxisSet axes,
        IEnumerable<AxisLimit> limits,
        Problems problems
    ) =>
        [
            .. from limit in limits
            from axis in problems.Try(() => LimitedAxes(limit.Axis, axes, model), [])
            select new Limit(axis, limit.Min, limit.Max),
        ];

    /// <summary>One axis over variables given by their exact names, in which no character is special.</summary>
    public static AxisSelection Exactly(string name, (string Variable, double Coefficient)[] terms) =>
        AxisSelection.Exactly(name, terms);

    /// <summary>The selection as an entry of the key <c>explore</c>.</summary>
    public static JsonNode ToJson(this AxisSelection selection) => selection.Json.DeepClone();

    private static int[] LimitedAxes(string pattern, AxisSet axes, LinearModel model)
    {
        if (!axes.Names.Any(Matches) && model.VariableNames.Any(Matches))
        {
            throw new InputException(
                $"limits: '{pattern}' matches no axis, only variables. "
                    + $"Add it to \"explore\", or name an axis such as '{axes.Names.FirstOrDefault()}'."
            );
        }
        return Names.Select(pattern, axes.Names, "limits", "axis");

        bool Matches(string name) => Names.Matches(pattern, name);
    }
}
