using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>Parses JSON with comments and trailing commas, and names the usual slips with their line.</summary>
internal static partial class ConfigSyntax
{
    public static JsonNode? Parse(string text, string source)
    {
        // A lone carriage return would not end a // comment.
        text = text.ReplaceLineEndings("\n").TrimEnd();
        var bytes = Encoding.UTF8.GetBytes(text);
        try
        {
            Inspect(bytes, source);
            return JsonNode.Parse(
                bytes,
                null,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException error)
        {
            var number = (int)(error.LineNumber ?? 0);
            var cause = Diagnose(text.Split('\n').ElementAtOrDefault(number) ?? "")
                ?? error.Message.Split(" LineNumber:")[0];
            throw new InputException($"{source}, line {number + 1}: not valid JSON. {cause}", error);
        }
    }

    private static string? Diagnose(string line) =>
        BadEscape().IsMatch(line) ? Backslashes
        : DecimalComma().IsMatch(line) ? "A number has a decimal comma. Write a decimal point, as in 0.1."
        : line.AsSpan().ContainsAny("\u201c\u201d\u201e") ? "It has typographic quotes. Use plain double quotes."
        : null;

    private static string Backslashes =>
        "A single backslash starts an escape. Write a Windows path with forward slashes or doubled backslashes, and double those in a regular expression.";

    // What the parser would accept, but misread.
    private static void Inspect(byte[] bytes, string source)
    {
        var reader = new Utf8JsonReader(
            bytes,
            new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        var keys = new Stack<HashSet<string>>();
        while (reader.Read())
        {
            var problem = reader.TokenType switch
            {
                JsonTokenType.PropertyName or JsonTokenType.String when !IsPlain(ref reader) =>
                    $"A text holds a control character such as \\n or \\t. {Backslashes}",
                JsonTokenType.PropertyName when !keys.Peek().Add(reader.GetString()!) =>
                    $"The key '{reader.GetString()}' is given twice. Keep one.",
                _ => null,
            };
            if (problem is not null)
                throw new InputException(
                    $"{source}, line {bytes.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1}: {problem}"
                );
            if (reader.TokenType == JsonTokenType.StartObject)
                keys.Push(new(StringComparer.OrdinalIgnoreCase));
            if (reader.TokenType == JsonTokenType.EndObject)
                keys.Pop();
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

    [GeneratedRegex(@":\s*-?\d+,\d")]
    private static partial Regex DecimalComma();
}
