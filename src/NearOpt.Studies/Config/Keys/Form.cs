using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>How values of a type stand in a config.</summary>
/// <param name="Read">Throws an <see cref="InputException"/> for a value of another form.</param>
/// <param name="Write">Gives what <paramref name="Read"/> takes.</param>
/// <param name="Shape">Makes the JSON schema.</param>
internal sealed record Form<T>(Func<ConfigValue, T> Read, Func<T, JsonNode?> Write, Func<JsonObject> Shape)
{
    /// <summary>Refuses the values that break a rule, given in words that follow "must be".</summary>
    public Form<T> Where(Func<T, bool> holds, string rule)
    {
        return this with { Read = ReadAndCheck };

        T ReadAndCheck(ConfigValue given)
        {
            var value = Read(given);
            return holds(value)
                ? value
                : throw new InputException(Invariant.Text($"{given.Path} is {value}, but must be {rule}."));
        }
    }

    /// <summary>Adds a keyword to the schema, unless its value is null.</summary>
    public Form<T> With(string keyword, int? value) => this with { Shape = () => Shape().With(keyword, value) };
}
