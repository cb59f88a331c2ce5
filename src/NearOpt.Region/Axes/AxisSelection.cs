using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace NearOpt;

/// <summary>One or more axes. A string converts to <see cref="Matching"/>, and a variable to its own axis.</summary>
public sealed class AxisSelection
{
    private static readonly ConditionalWeakTable<LinearModel, Dictionary<string, int>> Positions = [];

    private AxisSelection(JsonNode json, Func<LinearModel, IEnumerable<AxisTerms>> resolve)
    {
        Json = json;
        Resolve = resolve;
    }

    /// <summary>One axis for each integer variable of the model as written, even in a relaxed run.</summary>
    public static AxisSelection Integers { get; } = OfType("integer", (model, j) => model.IsInteger[j]);

    /// <summary>One axis for each integer variable whose bounds allow only 0 and 1.</summary>
    public static AxisSelection Binaries { get; } =
        OfType("binary", (model, j) => model.IsInteger[j] && model.Lower[j] >= 0 && model.Upper[j] <= 1);

    /// <summary>One axis for each variable that need not be whole.</summary>
    public static AxisSelection Continuous { get; } = OfType("continuous", (model, j) => !model.IsInteger[j]);

    internal JsonNode Json { get; }

    internal Func<LinearModel, IEnumerable<AxisTerms>> Resolve { get; }

    /// <summary>One axis for each variable that matches. Only <c>*</c> and <c>?</c> are special.</summary>
    public static AxisSelection Matching(string pattern) =>
        new(JsonValue.Create(pattern), model => Match(pattern, model).Select(j => AxisTerms.OfVariable(model, j)));

    /// <summary>One axis: the sum of the variables that match any of the patterns, each counted once.</summary>
    public static AxisSelection Sum(string name, params IEnumerable<string> patterns)
    {
        string[] all = [.. patterns];
        var json = new JsonObject { ["name"] = name, ["sum"] = ListOf(all) };
        return new(json, model => [AxisTerms.Sum(name, MatchAny(all, model).Select(j => (j, 1.0)))]);
    }

    /// <summary>One axis: what the variables that match any of the patterns cost in the objective.</summary>
    /// <param name="name">The axis's.</param>
    /// <param name="patterns">Of variables.</param>
    /// <param name="except">Patterns of variables that are left out.</param>
    public static AxisSelection Cost(string name, IEnumerable<string> patterns, IEnumerable<string>? except = null)
    {
        string[] all = [.. patterns];
        string[] others = [.. except ?? []];
        var json = new JsonObject { ["name"] = name, ["cost"] = ListOf(all) };
        if (others.Length > 0)
            json["except"] = ListOf(others);
        return new(json, model => [AxisTerms.Sum(name, Priced(model).Select(j => (j, model.Costs[j])))]);

        IEnumerable<int> Priced(LinearModel model) =>
            MatchAny(all, model).Except(MatchAny(others, model)).Where(j => model.Costs[j] != 0);
    }

    /// <summary>One axis: the left-hand sides of the rows that match any of the patterns, summed.</summary>
    public static AxisSelection Rows(string name, params IEnumerable<string> patterns)
    {
        string[] all = [.. patterns];
        return new(new JsonObject { ["name"] = name, ["row"] = ListOf(all) }, model =>
            [AxisTerms.Sum(name, TermsIn(model))]
        );

        IEnumerable<(int, double)> TermsIn(LinearModel model) =>
            all.SelectMany(pattern => Names.Select(pattern, model.RowNames, "explore", "row"))
                .Distinct()
                .SelectMany(row => model.Rows.ColumnsOf(row).ToArray().Zip(model.Rows.ValuesOf(row).ToArray()));
    }

    /// <summary>One axis: a weighted sum of the variables that match each pattern.</summary>
    public static AxisSelection Terms(string name, params IEnumerable<(string Pattern, double Coefficient)> terms) =>
        Weighted(name, [.. terms], term => term, Match);

    /// <summary>One axis: an expression over the variables of a <see cref="ModelBuilder"/>.</summary>
    /// <exception cref="ArgumentException">The expression has a constant term.</exception>
    public static AxisSelection Of(string name, LinearExpression expression)
    {
        var (terms, constant) = expression.Flatten();
        return constant == 0
            ? Weighted(name, [.. terms], variable => variable.Name, (variable, model) => [Locate(variable, model)])
            : throw new ArgumentException($"The axis '{name}' has a constant term. Leave it out.", nameof(expression));
    }

    /// <summary>
    /// One summed axis for each text that a regular expression captures from the variables' names. Several captures are
    /// joined by <c>_</c>.
    /// </summary>
    public static AxisSelection GroupBy(string regex) =>
        new(new JsonObject { ["groupBy"] = regex }, model => RegexGroups.Of(regex, model));

    /// <summary>See <see cref="Matching"/>.</summary>
    public static implicit operator AxisSelection(string pattern) => Matching(pattern);

    /// <summary>The axis that is this variable.</summary>
    public static implicit operator AxisSelection(Variable variable) => Of(variable.Name, variable);

    internal static AxisSelection Resolved(AxisTerms axis) => new(JsonValue.Create(axis.Name), _ => [axis]);

    internal static AxisSelection Exactly(string name, (string Variable, double Coefficient)[] terms) =>
        Weighted(name, terms, variable => variable, (variable, model) => [Locate(variable, model)]);

    private static AxisSelection Weighted<T>(
        string name,
        (T Variables, double Coefficient)[] terms,
        Func<T, string> nameOf,
        Func<T, LinearModel, int[]> locate
    )
    {
        var entries = terms.Select(term => new JsonObject
        {
            ["variables"] = nameOf(term.Variables),
            ["coefficient"] = term.Coefficient,
        });
        var json = new JsonObject { ["name"] = name, ["terms"] = new JsonArray([.. entries]) };
        return new(json, model => [AxisTerms.Sum(name, Located(model))]);

        IEnumerable<(int, double)> Located(LinearModel model) =>
            terms.SelectMany(term => locate(term.Variables, model), (term, j) => (j, term.Coefficient));
    }

    private static AxisSelection OfType(string type, Func<LinearModel, int, bool> isOfType)
    {
        return new(new JsonObject { ["type"] = type }, Select);

        IEnumerable<AxisTerms> Select(LinearModel model)
        {
            int[] variables = [.. Enumerable.Range(0, model.VariableCount).Where(j => isOfType(model, j))];
            return variables.Length > 0
                ? variables.Select(j => AxisTerms.OfVariable(model, j))
                : throw new InputException(
                    $"explore: the model has no {type} variable. Choose axes by name; nearopt inspect lists the names."
                );
        }
    }

    private static JsonArray ListOf(string[] patterns) =>
        new([.. patterns.Select(pattern => JsonValue.Create(pattern))]);

    private static IEnumerable<int> MatchAny(string[] patterns, LinearModel model) =>
        patterns.SelectMany(pattern => Match(pattern, model)).Distinct();

    private static int[] Match(string pattern, LinearModel model) =>
        Names.Select(pattern, model.VariableNames, "explore", "variable");

    private static int Locate(Variable variable, LinearModel model) =>
        variable.Index < model.VariableCount && model.VariableNames[variable.Index] == variable.Name
            ? variable.Index
            : throw Foreign(variable.Name);

    private static int Locate(string variable, LinearModel model) =>
        Positions.GetValue(model, IndexNames).TryGetValue(variable, out var j) ? j : throw Foreign(variable);

    private static Dictionary<string, int> IndexNames(LinearModel model) =>
        model.VariableNames.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

    private static InputException Foreign(string variable) =>
        new($"explore: the variable '{variable}' belongs to another model.");
}
