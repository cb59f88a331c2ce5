using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>Parses JSON with comments and trailing commas, and names the usual slips with their line.</summary>
internal static partial class ConfigSyntax
{
    private const string Backslashes =
        "A single backslash starts an escape. Write a Windows path with forward slashes or doubled backslashes, "
        + "and double those in a regular expression.";

    // No config needs half as many. A key and its value together stay below the 64 at which System.Text.Json gives up.
    private const int MostLevels = 24;

    private const JsonCommentHandling Comments = JsonCommentHandling.Skip;

    public static JsonNode? Parse(string text, string source)
    {
        // A lone carriage return would not end a // comment.
        text = text.ReplaceLineEndings("\n").TrimEnd();
        text = TextOrOddSpace().Replace(text, found => found.Length == 1 ? " " : found.Value);
        var bytes = Encoding.UTF8.GetBytes(text);
        try
        {
            RefuseWhatWouldBeMisread(bytes, source);
            return JsonNode.Parse(bytes, null, new() { AllowTrailingCommas = true, CommentHandling = Comments });
        }
        catch (JsonException error)
        {
            var index = (int)(error.LineNumber ?? 0);
            var line = text.Split('\n').ElementAtOrDefault(index) ?? "";
            var cause = Diagnose(line) ?? error.Message.Split(" LineNumber:")[0];
            throw new InputException($"{source}, line {index + 1}: not valid JSON. {cause}", error);
        }
    }

    /// <summary>Null unless its colons part it into too many levels.</summary>
    public static string? FaultOfKey(string key) =>
        key.Count(':') < MostLevels
            ? null
            : $"The key '{key[..MostLevels]}...' has more than {MostLevels} levels. Check its colons.";

    private static string? Diagnose(string line)
    {
        if (BadEscape().IsMatch(line))
            return Backslashes;
        if (DecimalComma().IsMatch(line))
            return "A number has a decimal comma. Write a decimal point, as in 0.1.";
        if (line.AsSpan().ContainsAny("\u201c\u201d\u201e"))
            return "It has typographic quotes. Use plain double quotes.";
        return null;
    }

    private static void RefuseWhatWouldBeMisread(byte[] bytes, string source)
    {
        var reader = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = Comments });
        var keys = new Stack<HashSet<string>>();
        while (reader.Read())
        {
            switch (reader.TokenType)
            {
                case JsonTokenType.PropertyName or JsonTokenType.String when !IsPlain(ref reader):
                    throw At(
                        reader.TokenStartIndex,
                        $@"A text holds a control character such as \n or \t. {Backslashes}"
                    );
                case JsonTokenType.PropertyName when !keys.Peek().Add(reader.GetString()!):
                    throw At(reader.TokenStartIndex, $"The key '{reader.GetString()}' is given twice. Keep one.");
                case JsonTokenType.PropertyName when FaultOfKey(reader.GetString()!) is { } fault:
                    throw At(reader.TokenStartIndex, fault);
                case JsonTokenType.StartObject or JsonTokenType.StartArray when reader.CurrentDepth >= MostLevels:
                    throw At(reader.TokenStartIndex, $"A value has more than {MostLevels} levels. Check its brackets.");
                case JsonTokenType.StartObject:
                    keys.Push(new(StringComparer.OrdinalIgnoreCase));
                    break;
                case JsonTokenType.EndObject:
                    keys.Pop();
                    break;
            }
        }

        InputException At(long position, string problem)
        {
            var line = bytes.AsSpan(0, (int)position).Count((byte)'\n') + 1;
            return new($"{source}, line {line}: {problem}");
        }
    }

    private static bool IsPlain(ref Utf8JsonReader reader)
    {
        try
        {
            return !reader.GetString()!.Any(letter => letter < ' ');
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair.
            return false;
        }
    }

    [GeneratedRegex(
        """^(?:[^\\]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\\([^"\\/bfnrtu]|u[0-9a-fA-F]{0,3}[^0-9a-fA-F])""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex BadEscape();

    // Texts and comments are matched only to be passed over. Web pages and word processors bring the spaces.
    [GeneratedRegex(
        """(?:"(?:[^"\\\n]|\\.)*"|//.*|/\*[\s\S]*?\*/|[\p{Zs}\u200b\ufeff-[ ]])""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex TextOrOddSpace();

    [GeneratedRegex(@":\s*-?\d+,\d")]
    private static partial Regex DecimalComma();
}
