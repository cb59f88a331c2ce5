using System.Globalization;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>
/// A JSON value with its place in the config. Each reader throws an <see cref="InputException"/> that names the place.
/// </summary>
internal sealed record ConfigValue(JsonNode? Node, string Path)
{
    // Below this, a double holds every whole number.
    private const double ExactWholes = 1e15;

    /// <summary>What paths are relative to.</summary>
    public string Folder { get; init; } = "";

    /// <summary>Collects the faults of values that are read apart; without it, the first is thrown.</summary>
    public Problems? Problems { get; init; }

    public bool IsGiven => Node is not null;

    private string Plain => Node is JsonValue ? Node.ToString() : "";

    // A pasted number may come with a no-break or invisible space, a typographic minus or a wide percent sign.
    private string Bare =>
        string.Concat(Plain.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format))
            .Replace('\u2212', '-')
            .Replace('\uff05', '%')
            .Trim();

    public ConfigValue this[string key] =>
        this with
        {
            Node = (Node as JsonObject)?.Find(key),
            Path = Path.Length == 0 ? key : $"{Path}:{key}",
        };

    /// <summary>A list's items. A single value counts as a list of one.</summary>
    public IEnumerable<ConfigValue> Items() =>
        Node switch
        {
            null => [],
            JsonArray items => items.Select((item, index) => this with { Node = item, Path = $"{Path}:{index}" }),
            _ => [this],
        };

    /// <summary>The value, or the fallback once its fault has been noted.</summary>
    public T Try<T>(Func<ConfigValue, T> read, T fallback) =>
        Problems is null ? read(this) : Problems.Try(() => read(this), fallback);

    /// <summary>Reads the items apart, so that each one's fault is named.</summary>
    public List<T> Each<T>(Func<ConfigValue, T> read) =>
        [.. Items().SelectMany(item => item.Try<T[]>(one => [read(one)], []))];

    public string Text() => Plain.Length > 0 ? Plain : throw Expected("a text that is not empty");

    /// <summary>
    /// Backslashes count as slashes where need be: a config from Windows should also run on a cluster.
    /// </summary>
    public string FullPath()
    {
        var path = System.IO.Path.GetFullPath(Text(), Folder);
        return System.IO.Path.Exists(path) ? path : System.IO.Path.GetFullPath(Text().Replace('\\', '/'), Folder);
    }

    public PluginChoice Plugin(string defaultName) =>
        Node is JsonArray
            ? throw Expected("a plugin's name, or { \"name\": ..., its options }")
            : JsonInput.ReadPlugin(Node, Path, defaultName);

    public bool Flag() => bool.TryParse(Bare, out var flag) ? flag : throw Expected("true or false");

    public double Number() => Parse(Bare) ?? throw Expected("a number");

    /// <summary>A number, or a percentage such as "10%".</summary>
    public double Share() =>
        Bare is [.. var percent, '%']
            ? Parse(percent.TrimEnd()) / 100 ?? throw Expected("a number or a percentage")
            : Number();

    public int Count()
    {
        var whole = Whole();
        return whole is >= int.MinValue and <= int.MaxValue ? (int)whole : throw Expected($"at most {int.MaxValue}");
    }

    public long Whole()
    {
        if (long.TryParse(Bare, CultureInfo.InvariantCulture, out var whole))
            return whole;
        if (Parse(Bare) is { } number && double.IsInteger(number) && Math.Abs(number) < ExactWholes)
            return (long)number;
        throw Expected("a whole number");
    }

    public T OneOf<T>(params (string Word, T Value)[] choices)
    {
        var text = Bare;
        string[] words = [.. choices.Select(choice => choice.Word)];
        var index = Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
            throw new InputException(Expected($"one of {string.Join(", ", words)}").Message + Names.Hint(text, words));
        return choices[index].Value;
    }

    /// <summary>Refuses anything but an object with none but these keys.</summary>
    public ConfigValue Allow(params string[] keys)
    {
        var given = Node as JsonObject ?? throw Expected($"an object with the keys {string.Join(", ", keys)}");
        var problems = new Problems();
        foreach (var key in given.Select(entry => entry.Key).Except(keys, StringComparer.OrdinalIgnoreCase))
            problems.Add($"unknown key '{this[key].Path}'.{HintFor(key, keys)}");
        problems.ThrowIfAny();
        return this;
    }

    public InputException Expected(string what)
    {
        var meansSweep = Node is JsonArray && ConfigKeys.Sweepable.Contains(Path);
        var advice = meansSweep ? $" To try several values, write \"sweep\": {{ \"{Path}\": [...] }}." : "";
        return new(JsonInput.Mismatch(Node, Path, what) + advice);
    }

    private static string HintFor(string unknown, string[] keys) =>
        unknown.Split('.') is [var first, _, ..] && keys.Contains(first)
            ? $" Levels are joined by a colon: '{unknown.Replace('.', ':')}'."
            : Names.Hint(unknown, keys);

    private static double? Parse(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }
}
