using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>Turns the user's names into positions in a model. What does not fit becomes a problem.</summary>
public static class AxisResolver
{
    /// <summary>The axes of the key <c>explore</c>: every variable if nothing is selected.</summary>
    public static AxisSet Resolve(LinearModel model, IReadOnlyList<AxisSelection> selections, Problems problems) =>
        Resolve(model, selections.DefaultIfEmpty<AxisSelection>("*"), "explore", problems);

    /// <summary>The quantities of the key <c>track</c>.</summary>
    public static AxisSet Tracked(
        LinearModel model,
        IReadOnlyList<AxisSelection> selections,
        AxisSet axes,
        Problems problems
    )
    {
        var tracked = Resolve(model, selections, "track", problems);
        if (tracked.Names.Contains("id"))
            problems.Add("track: 'id' is the name of the table's first column. Choose another.");
        foreach (var name in tracked.Names.Intersect(axes.Names))
            problems.Add($"track: '{name}' is an axis already, and so is reported. Leave it out, or rename it.");
        return tracked;
    }

    // An axis that two entries both select is kept once.
    private static AxisSet Resolve(
        LinearModel model,
        IEnumerable<AxisSelection> selections,
        string key,
        Problems problems
    )
    {
        var positions = new Dictionary<string, int>();
        var repeats = new List<AxisTerms>();
        var draft = new ModelDraft();
        var selected = selections.SelectMany(selection => problems.Try(() => TermsOf(selection, model, key), []));
        foreach (var axis in selected)
        {
            if (!axis.IsValid)
            {
                problems.Add(
                    $"{key}: the axis '{axis.Name}' needs a name, "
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
            problems.Add($"{key}: two different axes are named '{repeat.Name}'. Rename one.");
        return new(built.RowNames, built.Rows);
    }

    /// <summary>The variables that the patterns of the key <c>fixed</c> match, in order.</summary>
    public static ImmutableArray<int> Fixed(LinearModel model, IEnumerable<string> patterns, Problems problems)
    {
        return [.. patterns.SelectMany(pattern => problems.Try(() => Match(pattern), [])).Distinct().Order()];

        int[] Match(string pattern) => Names.Select(pattern, model.VariableNames, "fixed", "variable");
    }

    /// <summary>
    /// One limit for each axis that an entry of the key <c>limits</c> matches, or else for each tracked quantity.
    /// </summary>
    public static (ImmutableArray<Limit> OnAxes, ImmutableArray<Limit> OnTracked) Limits(
        LinearModel model,
        AxisSet axes,
        AxisSet tracked,
        IEnumerable<AxisLimit> limits,
        Problems problems
    )
    {
        var isTracked = limits.ToLookup(limit => !HasMatch(axes, limit) && HasMatch(tracked, limit));
        return (On(axes, isTracked[false]), On(tracked, isTracked[true]));

        static bool HasMatch(AxisSet set, AxisLimit limit) => set.Names.Any(name => Names.Matches(limit.Axis, name));

        ImmutableArray<Limit> On(AxisSet set, IEnumerable<AxisLimit> own) =>
            [
                .. from limit in own
                from axis in problems.Try(() => LimitedAxes(limit.Axis, set, tracked, model), [])
                select new Limit(axis, limit.Min, limit.Max),
            ];
    }

    /// <summary>One axis over variables given by their exact names, in which no character is special.</summary>
    public static AxisSelection Exactly(string name, (string Variable, double Coefficient)[] terms) =>
        AxisSelection.Exactly(name, terms);

    /// <summary>An axis of a set, for the same model again. It has no form in a config.</summary>
    public static AxisSelection Copy(AxisSet axes, int axis) =>
        AxisSelection.Resolved(
            AxisTerms.Sum(
                axes.Names[axis],
                axes.Terms.ColumnsOf(axis).ToArray().Zip(axes.Terms.ValuesOf(axis).ToArray())
            )
        );

    /// <summary>The selection as an entry of the key <c>explore</c>.</summary>
    public static JsonNode ToJson(this AxisSelection selection) => selection.Json.DeepClone();

    // A selection does not know which key it stands under.
    private static List<AxisTerms> TermsOf(AxisSelection selection, LinearModel model, string key)
    {
        const string UsualKey = "explore";
        try
        {
            return [.. selection.Resolve(model)];
        }
        catch (InputException error)
            when (key != UsualKey && error.Message.StartsWith(UsualKey, StringComparison.Ordinal))
        {
            throw new InputException(key + error.Message[UsualKey.Length..], error);
        }
    }

    private static int[] LimitedAxes(string pattern, AxisSet axes, AxisSet tracked, LinearModel model)
    {
        if (!axes.Names.Any(Matches) && model.VariableNames.Any(Matches))
        {
            throw new InputException(
                $"limits: '{pattern}' matches no axis, only variables. "
                    + $"Add it to \"explore\" or \"track\", or name an axis such as '{axes.Names.FirstOrDefault()}'."
            );
        }
        // The hint for a misspelt name may be a tracked quantity.
        return Names.Select(
            pattern,
            axes.Names.Any(Matches) ? axes.Names : [.. axes.Names, .. tracked.Names],
            "limits",
            "axis"
        );

        bool Matches(string name) => Names.Matches(pattern, name);
    }
}
