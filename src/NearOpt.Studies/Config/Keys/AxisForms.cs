using System.Text.Json.Nodes;
using static NearOpt.Studies.Shapes;

namespace NearOpt.Studies;

/// <summary>The forms of <c>explore</c>, <c>track</c> and <c>limits</c>.</summary>
internal static class AxisForms
{
    public static Form<IReadOnlyList<AxisSelection>> Explore =>
        new(
            ReadSelections,
            selections => new JsonArray([.. selections.DefaultIfEmpty<AxisSelection>("*").Select(one => one.ToJson())]),
            () => OneOrMore(SelectionShape()).With("minItems", 1)
        );

    public static Form<IReadOnlyList<AxisSelection>> Track =>
        Forms.ListOf<AxisSelection>(new(ReadSelection, selection => selection.ToJson(), SelectionShape));

    public static Form<AxisLimit> Limit =>
        new(
            ReadLimit,
            limit => new JsonObject
            {
                ["axis"] = limit.Axis,
                ["min"] = Finite(limit.Min),
                ["max"] = Finite(limit.Max),
            },
            () => Keys(("axis", Text), ("min", Number), ("max", Number)).Needing("axis").With("minProperties", 2)
        );

    private static Form<AxisSelection> VariableType =>
        Forms.OneOf(
            ("integer", AxisSelection.Integers),
            ("binary", AxisSelection.Binaries),
            ("continuous", AxisSelection.Continuous)
        );

    private static List<AxisSelection> ReadSelections(ConfigValue value) =>
        value.Node is JsonArray { Count: 0 }
            ? throw new InputException(
                "explore is an empty list. Name some axes, or leave the key out to explore every variable."
            )
            : value.Each(ReadSelection);

    private static AxisSelection ReadSelection(ConfigValue value)
    {
        if (value.Node is not JsonObject)
            return value.Text();
        string[] keys = ["name", "sum", "terms", "cost", "except", "row", "groupBy", "type"];
        value.Allow(keys);
        return Array.FindAll(keys, key => value[key].IsGiven) switch
        {
            ["name", "sum"] => AxisSelection.Sum(value["name"].Text(), Patterns(value["sum"])),
            ["name", "terms"] => AxisSelection.Terms(value["name"].Text(), value["terms"].Items().SelectMany(ReadTerm)),
            ["name", "cost"] or ["name", "cost", "except"] => AxisSelection.Cost(
                value["name"].Text(),
                Patterns(value["cost"]),
                Patterns(value["except"])
            ),
            ["name", "row"] => AxisSelection.Rows(value["name"].Text(), Patterns(value["row"])),
            ["groupBy"] => AxisSelection.GroupBy(value["groupBy"].Text()),
            ["type"] => VariableType.Read(value["type"]),
            _ => throw new InputException(
                $"{value.Path} must be a pattern, or hold one of: "
                    + "name and sum; name and terms; name and cost; name and row; groupBy; type."
            ),
        };
    }

    private static IEnumerable<(string, double)> ReadTerm(ConfigValue term)
    {
        term.Allow("variables", "coefficient");
        var coefficient = NumberOr(term["coefficient"], 1);
        if (!term["variables"].IsGiven)
            throw term["variables"].Expected("a pattern");
        return Patterns(term["variables"]).Select(pattern => (pattern, coefficient));
    }

    private static AxisLimit ReadLimit(ConfigValue limit)
    {
        limit.Allow("axis", "min", "max");
        if (!limit["min"].IsGiven && !limit["max"].IsGiven)
            throw new InputException($"{limit.Path} needs a \"min\" or a \"max\".");
        return new(
            limit["axis"].Text(),
            NumberOr(limit["min"], double.NegativeInfinity),
            NumberOr(limit["max"], double.PositiveInfinity)
        );
    }

    private static JsonObject SelectionShape()
    {
        var term = Keys(("variables", OneOrMore(Text)), ("coefficient", Number)).Needing("variables");
        return Either(
            Text.Means("One axis per matching variable. Only * and ? are special."),
            Keys(("name", Text), ("sum", OneOrMore(Text)))
                .Needing("name", "sum")
                .Means("One axis: the sum of the matching variables."),
            Keys(("name", Text), ("terms", OneOrMore(term)))
                .Needing("name", "terms")
                .Means("One axis: a weighted sum."),
            Keys(("name", Text), ("cost", OneOrMore(Text)), ("except", OneOrMore(Text)))
                .Needing("name", "cost")
                .Means("One axis: what the matching variables cost in the objective."),
            Keys(("name", Text), ("row", OneOrMore(Text)))
                .Needing("name", "row")
                .Means("One axis: the left-hand sides of the matching rows, summed."),
            Keys(("groupBy", Text))
                .Needing("groupBy")
                .Means("One summed axis per text that the regular expression captures."),
            Keys(("type", VariableType.Shape())).Needing("type").Means("One axis per variable of that type.")
        );
    }

    private static IEnumerable<string> Patterns(ConfigValue value) => value.Items().Select(item => item.Text());

    private static double NumberOr(ConfigValue value, double fallback) => value.IsGiven ? value.Number() : fallback;

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}
