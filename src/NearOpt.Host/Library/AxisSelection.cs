using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt;

/// <summary>One or more axes. A string converts to <see cref="Matching"/>, and a variable to its own axis.</summary>
public sealed class AxisSelection
{
    private static readonly TimeSpan RegexTime = TimeSpan.FromSeconds(1);
    private static readonly ConditionalWeakTable<LinearModel, Dictionary<string, int>> Positions = [];

    private readonly Func<LinearModel, IEnumerable<(string Name, SortedDictionary<int, double> Terms)>> resolve;
    private readonly JsonNode json;

    private AxisSelection(
        JsonNode json,
        Func<LinearModel, IEnumerable<(string, SortedDictionary<int, double>)>> resolve
    ) => (this.json, this.resolve) = (json, resolve);

    /// <summary>One axis for each integer variable of the model as written, even in a relaxed run.</summary>
    public static AxisSelection Integers { get; } = OfType("integer", (model, j) => model.IsInteger[j]);

    internal static AxisSelection Binaries { get; } =
        OfType("binary", (model, j) => model.IsInteger[j] && model.Lower[j] >= 0 && model.Upper[j] <= 1);

    internal static AxisSelection Continuous { get; } = OfType("continuous", (model, j) => !model.IsInteger[j]);

    /// <summary>One axis for each variable that matches. Only <c>*</c> and <c>?</c> are special.</summary>
    public static AxisSelection Matching(string pattern) =>
        new(JsonValue.Create(pattern), model => Match(pattern, model).Select(j => Single(model, j)));

    /// <summary>One axis: the sum of the variables that match any of the patterns, each counted once.</summary>
    public static AxisSelection Sum(string name, params IEnumerable<string> patterns)
    {
        string[] all = [.. patterns];
        return new(
            new JsonObject
            {
                ["name"] = name,
                ["sum"] = new JsonArray([.. all.Select(pattern => JsonValue.Create(pattern))]),
            },
            model => [(name, Add(all.SelectMany(pattern => Match(pattern, model)).Distinct().Select(j => (j, 1.0))))]
        );
    }

    /// <summary>One axis: a weighted sum of the variables that match each pattern.</summary>
    public static AxisSelection Terms(string name, params IEnumerable<(string Pattern, double Coefficient)> terms)
    {
        (string Pattern, double Coefficient)[] all = [.. terms];
        return new(
            new JsonObject
            {
                ["name"] = name,
                ["terms"] = new JsonArray([
                    .. all.Select(term => new JsonObject
                    {
                        ["variables"] = term.Pattern,
                        ["coefficient"] = term.Coefficient,
                    }),
                ]),
            },
            model =>
                [(name, Add(all.SelectMany(term => Match(term.Pattern, model).Select(j => (j, term.Coefficient)))))]
        );
    }

    /// <summary>One axis: an expression over the variables of a <see cref="ModelBuilder"/>.</summary>
    /// <exception cref="ArgumentException">The expression has a constant term.</exception>
    public static AxisSelection Of(string name, LinearExpression expression)
    {
        var (terms, constant) = expression.Flatten();
        return constant == 0
            ? new(Terms(name, terms.Select(term => (term.Variable.Name, term.Coefficient))).json, model =>
                [(name, Add(terms.Select(term => (Locate(term.Variable, model), term.Coefficient))))]
            )
            : throw new ArgumentException($"The axis '{name}' has a constant term. Leave it out.", nameof(expression));
    }

    /// <summary>
    /// One summed axis for each text that a regular expression captures from the variables' names. Several captures are
    /// joined by <c>_</c>.
    /// </summary>
    public static AxisSelection GroupBy(string regex) =>
        new(new JsonObject { ["groupBy"] = regex }, model => Group(regex, model));

    /// <summary>See <see cref="Matching"/>.</summary>
    public static implicit operator AxisSelection(string pattern) => Matching(pattern);

    /// <summary>The axis that is this variable.</summary>
    public static implicit operator AxisSelection(Variable variable) => Of(variable.Name, variable);

    /// <summary>
    /// One axis over variables given by their exact names, in which <c>*</c> and <c>?</c> mean nothing.
    /// </summary>
    internal static AxisSelection Exactly(string name, (string Variable, double Coefficient)[] terms) =>
        new(Terms(name, terms).json, model =>
            [(name, Add(terms.Select(term => (Locate(term.Variable, model), term.Coefficient))))]
        );

    internal IEnumerable<(string Name, SortedDictionary<int, double> Terms)> Resolve(LinearModel model) =>
        resolve(model);

    internal JsonNode ToJson() => json.DeepClone();

    private static int[] Match(string pattern, LinearModel model) =>
        Names.Select(pattern, model.VariableNames, "explore", "variable");

    private static (string, SortedDictionary<int, double>) Single(LinearModel model, int variable) =>
        (model.VariableNames[variable], new() { [variable] = 1 });

    private static int Locate(Variable variable, LinearModel model) =>
        variable.Index < model.VariableCount && model.VariableNames[variable.Index] == variable.Name
            ? variable.Index
            : throw new InputException($"explore: the variable '{variable.Name}' belongs to another model.");

    private static int Locate(string variable, LinearModel model) =>
        Positions
            .GetValue(model, key => key.VariableNames.Index().ToDictionary(entry => entry.Item, entry => entry.Index))
            .TryGetValue(variable, out var position)
            ? position
            : throw new InputException($"explore: the variable '{variable}' belongs to another model.");

    private static SortedDictionary<int, double> Add(IEnumerable<(int Variable, double Coefficient)> terms)
    {
        var sums = new SortedDictionary<int, double>();
        foreach (var (variable, coefficient) in terms)
            sums[variable] = sums.GetValueOrDefault(variable) + coefficient;
        return sums;
    }

    private static AxisSelection OfType(string type, Func<LinearModel, int, bool> test) =>
        new(new JsonObject { ["type"] = type }, model =>
            Enumerable.Range(0, model.VariableCount).Where(j => test(model, j)).Select(j => Single(model, j)).ToList()
                is { Count: > 0 } axes
                ? axes
                : throw new InputException(
                    $"explore: the model has no {type} variable. Choose axes by name; nearopt inspect lists the names."
                )
        );

    private static List<(string, SortedDictionary<int, double>)> Group(string pattern, LinearModel model)
    {
        try
        {
            var regex = new Regex(pattern, RegexOptions.CultureInvariant, RegexTime);
            var clock = System.Diagnostics.Stopwatch.StartNew();
            var groups = model
                .VariableNames.Select(
                    (name, j) =>
                        clock.Elapsed < RegexTime * (5 + 1e-4 * j)
                            ? (Match: regex.Match(name), Variable: j)
                            : throw new RegexMatchTimeoutException()
                )
                .Where(entry => entry.Match.Success)
                .GroupBy(entry => Captured(entry.Match), entry => (entry.Variable, 1.0))
                .Select(group => (group.Key, Add(group)))
                .ToList();
            return groups.Count > 0
                ? groups
                : throw new InputException(
                    $"explore: groupBy '{pattern}' matches no variable.{Names.Hint(pattern.TrimStart('^'), model.VariableNames)}"
                );
        }
        catch (RegexParseException error)
        {
            throw new InputException($"explore: groupBy is not a valid regular expression. {error.Message}", error);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new InputException(
                $"explore: groupBy '{pattern}' takes too long to match. Remove nested repeats such as (a+)+.",
                error
            );
        }

        static string Captured(Match match) =>
            match.Groups.Count == 1
                ? match.Value
                : string.Join(
                    '_',
                    match.Groups.Values.Skip(1).Where(group => group.Success).Select(group => group.Value)
                );
    }
}
