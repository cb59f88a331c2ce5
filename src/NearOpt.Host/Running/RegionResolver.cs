using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>Turns the names in the options into positions in a model.</summary>
internal static class RegionResolver
{
    /// <summary>An axis that two entries both select is kept once.</summary>
    public static AxisSet Axes(LinearModel model, IReadOnlyList<AxisSelection> selections, Problems problems)
    {
        var (positions, draft) = (new Dictionary<string, int>(), new ModelDraft());
        var repeats = new List<(string Name, SortedDictionary<int, double> Terms)>();
        foreach (var selection in selections.DefaultIfEmpty<AxisSelection>("*"))
        {
            foreach (var (name, terms) in problems.Try(() => selection.Resolve(model), []))
            {
                if (
                    string.IsNullOrWhiteSpace(name)
                    || !terms.Values.Any(value => value != 0)
                    || !terms.Values.All(double.IsFinite)
                )
                    problems.Add(
                        $"explore: the axis '{name}' needs a name, and at least one variable with a finite coefficient that is not zero."
                    );
                if (!positions.TryAdd(name, positions.Count))
                {
                    repeats.Add((name, terms));
                    continue;
                }
                foreach (var (variable, coefficient) in terms)
                    draft.AddTerm(variable, coefficient);
                draft.EndRow(0, 0, name);
            }
        }
        var built = draft.Build();
        foreach (var (name, terms) in repeats)
        {
            if (
                !built.Rows.ColumnsOf(positions[name]).SequenceEqual([.. terms.Keys])
                || !built.Rows.ValuesOf(positions[name]).SequenceEqual([.. terms.Values])
            )
                problems.Add($"explore: two different axes are named '{name}'. Rename one.");
        }
        return new(built.RowNames, built.Rows);
    }

    public static RegionSettings Settings(LinearModel model, AxisSet axes, ExploreOptions options, Problems problems) =>
        new()
        {
            Gap = options.Gap,
            AbsoluteGap = options.AbsoluteGap,
            Fixed =
            [
                .. options
                    .Fixed.SelectMany(pattern =>
                        problems.Try(() => Names.Select(pattern, model.VariableNames, "fixed", "variable"), [])
                    )
                    .Distinct()
                    .Order(),
            ],
            Limits =
            [
                .. options.Limits.SelectMany(limit =>
                    problems
                        .Try(() => LimitedAxes(limit.Axis, axes, model), [])
                        .Select(axis => new Limit(axis, limit.Min, limit.Max))
                ),
            ],
            ScaleByRange = options.ScaleByRange,
            Resolve = options.Resolve,
            Tolerance = options.Tolerance,
            Workers = options.Workers,
            TimeLimit = options.TimeLimit,
        };

    public static LinearModel Relax(LinearModel model, bool relax) =>
        relax ? model with { IsInteger = new bool[model.VariableCount].Freeze() } : model;

    private static int[] LimitedAxes(string pattern, AxisSet axes, LinearModel model) =>
        !axes.Names.Any(name => Names.Matches(pattern, name))
        && model.VariableNames.Any(name => Names.Matches(pattern, name))
            ? throw new InputException(
                $"limits: '{pattern}' matches no axis, only variables. Add it to \"explore\", or name an axis such as '{axes.Names.FirstOrDefault()}'."
            )
            : Names.Select(pattern, axes.Names, "limits", "axis");
}
