using System.Collections;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using static NearOpt.Infrastructure.OptionsShape;

namespace NearOpt.Host;

/// <summary>Refuses a plugin's bad options, with every problem at once.</summary>
internal static class OptionsValidator
{
    /// <summary>Checks the JSON before it is bound, since the configuration binder skips what it cannot use.</summary>
    public static void CheckShape(Type type, JsonObject given, string path) => Refuse(KeyFaults(type, given, path));

    /// <summary>Checks the data annotations of the bound options, and of the objects inside them.</summary>
    public static void CheckValues(object options, string path) => Refuse(AnnotationFaults(options, path));

    private static void Refuse(IEnumerable<string> faults)
    {
        var problems = new Problems();
        foreach (var fault in faults)
            problems.Add(fault);
        problems.ThrowIfAny();
    }

    private static IEnumerable<string> ShapeFaults(Type type, JsonNode? node, string path) =>
        node switch
        {
            _ when type == typeof(IDistanceMetric) => [],
            JsonValue value when IsScalar(type) && Converts(type, value) => [],
            _ when IsScalar(type) => [JsonInput.Mismatch(node, path, WordFor(type))],
            JsonArray list when ItemOf(type) is { } item => list.SelectMany(
                (entry, index) => ShapeFaults(item, entry, $"{path}:{index}")
            ),
            JsonObject map when ValuesOf(type) is { } values => map.SelectMany(entry =>
                ShapeFaults(values, entry.Value, $"{path}:{entry.Key}")
            ),
            JsonObject options when ItemOf(type) is null => KeyFaults(type, options, path),
            _ => [JsonInput.Mismatch(node, path, WordFor(type))],
        };

    private static List<string> KeyFaults(Type type, JsonObject given, string path)
    {
        var properties = ByKey(type);
        var faults = new List<string>();
        foreach (var (key, value) in given)
        {
            if (!properties.TryGetValue(key, out var property))
            {
                var hint = properties.Count > 0 ? Names.Hint(key, properties.Keys) : " It takes none.";
                faults.Add($"{path} has no option '{key}'.{hint}");
            }
            else if (value is not null)
                faults.AddRange(ShapeFaults(property.PropertyType, value, $"{path}:{key}"));
        }
        return faults;
    }

    private static bool Converts(Type type, JsonValue value)
    {
        try
        {
            return TypeDescriptor.GetConverter(type).ConvertFromInvariantString(value.ToString()) switch
            {
                double number => !double.IsNaN(number),
                Enum choice => Enum.IsDefined(choice.GetType(), choice),
                _ => true,
            };
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            return false;
        }
    }

    private static IEnumerable<string> AnnotationFaults(object? value, string path)
    {
        if (value is null or IDistanceMetric || IsScalar(value.GetType()) || IsMap(value.GetType()))
            return [];
        if (value is IEnumerable items)
            return items.Cast<object?>().SelectMany((item, index) => AnnotationFaults(item, $"{path}:{index}"));
        var failures = new List<ValidationResult>();
        Validator.TryValidateObject(value, new(value), failures, validateAllProperties: true);
        var innerFaults = ByKey(value.GetType())
            .SelectMany(option => AnnotationFaults(option.Value.GetValue(value), $"{path}:{option.Key}"));
        return failures.Select(failure => $"{path}: {failure.ErrorMessage}").Concat(innerFaults);
    }
}
