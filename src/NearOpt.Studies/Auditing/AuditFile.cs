using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Studies;

/// <summary><c>audit.jsonl</c>: a line for each direction, appended as soon as it is solved.</summary>
internal static class AuditFile
{
    private static readonly JsonSerializerOptions Json = new(ResultJson.OneLine)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Format(AuditedDirection direction) => JsonSerializer.Serialize(direction, Json) + "\n";

    /// <summary>The lines up to the first that is torn; none if the run has no audit.</summary>
    public static List<AuditedDirection> Read(string folder, int axes)
    {
        var directions = new List<AuditedDirection>();
        if (!ResultFiles.Has(folder, ResultFiles.Audit))
            return directions;
        using var reader = new StreamReader(Disk.OpenShared(Path.Combine(folder, ResultFiles.Audit)));
        while (reader.ReadLine() is { } line && Parse(line) is { } direction && direction.Weights.Length == axes)
            directions.Add(direction);
        return directions;
    }

    private static AuditedDirection? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<AuditedDirection>(line, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
