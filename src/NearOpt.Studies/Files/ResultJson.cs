using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NearOpt.Infrastructure;

/// <summary>The JSON dialect of result folders.</summary>
public static class ResultJson
{
    internal const int FormatVersion = 1;

    /// <summary>Indented, with keys in camel case and enums in kebab case.</summary>
    public static JsonSerializerOptions Options { get; } =
        new(JsonSerializerDefaults.Web)
        {
            WriteIndented = true,
            NewLine = "\n",
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        };

    internal static JsonSerializerOptions OneLine { get; } = new(Options) { WriteIndented = false };

    /// <summary>A config's value as a person would write it.</summary>
    public static string Show(JsonNode? value) =>
        value is JsonValue ? value.ToString() : value?.ToJsonString(OneLine) ?? "";

    /// <exception cref="InputException">The file is missing, damaged, or from a later release.</exception>
    internal static T Load<T>(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(path));
            var version = document.RootElement.GetProperty("formatVersion").GetInt32();
            if (version is < 1 or > FormatVersion)
            {
                throw new InputException(
                    $"{path} has the format version {version}, and this NearOpt reads up to {FormatVersion}. "
                        + "Update NearOpt."
                );
            }
            return document.Deserialize<T>(Options)!;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(
                $"{Path.GetDirectoryName(path)} is not a result folder: it has no {Path.GetFileName(path)}.",
                error
            );
        }
        catch (Exception error) when (IsDamage(error) || error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{path} cannot be read as NearOpt wrote it: {error.Message} Restore it, or choose another folder.",
                error
            );
        }
    }

    internal static void Save<T>(string path, T content) =>
        Disk.Write(path, writer => writer.WriteLine(JsonSerializer.Serialize(content, Options)));

    private static bool IsDamage(Exception error) =>
        error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException;
}
