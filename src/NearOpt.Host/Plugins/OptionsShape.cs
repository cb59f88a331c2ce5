using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NearOpt.Infrastructure;

/// <summary>One option of a plugin, as the plugin list shows it.</summary>
public sealed record OptionInfo(string Name, string Type, JsonNode? Default, string Description);

/// <summary>What an options class looks like from a config file.</summary>
public static class OptionsShape
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>Each option of the class, with its default. A null type has none.</summary>
    public static ImmutableArray<OptionInfo> Describe(Type? type)
    {
        if (type is null)
            return [];
        var defaults = Activator.CreateInstance(type)!;
        return [.. Properties(type).Select(property => Describe(property, defaults))];
    }

    internal static IEnumerable<PropertyInfo> Properties(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { SetMethod.IsPublic: true, GetMethod.IsPublic: true });

    internal static string KeyOf(PropertyInfo property) => JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    internal static OrderedDictionary<string, PropertyInfo> ByKey(Type type) =>
        new(Properties(type).Select(own => KeyValuePair.Create(KeyOf(own), own)), StringComparer.OrdinalIgnoreCase);

    internal static bool IsScalar(Type type) => TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string));

    internal static bool IsMap(Type type) => ValuesOf(type) is not null;

    /// <summary>The type of a map's values; null if the type is no map.</summary>
    internal static Type? ValuesOf(Type type) =>
        LastArgument(type, typeof(IDictionary<,>)) ?? LastArgument(type, typeof(IReadOnlyDictionary<,>));

    /// <summary>The type of a list's items; null if the type is no list.</summary>
    internal static Type? ItemOf(Type type) =>
        type == typeof(string) || IsMap(type) ? null : LastArgument(type, typeof(IEnumerable<>));

    internal static JsonNode? ValueOf(PropertyInfo property, object options) =>
        property.PropertyType == typeof(IDistanceMetric)
            ? null
            : JsonSerializer.SerializeToNode(property.GetValue(options), Json);

    internal static string WordFor(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type switch
        {
            { IsEnum: true } => string.Join(" or ", Enum.GetNames(type).Select(JsonNamingPolicy.CamelCase.ConvertName)),
            _ when type == typeof(bool) => "true or false",
            _ when type == typeof(double) || type == typeof(float) || type == typeof(decimal) => "number",
            { IsPrimitive: true } => "whole number",
            _ when type == typeof(IDistanceMetric) => "metric",
            _ when IsScalar(type) => "text",
            _ when IsMap(type) => "map of names to values",
            _ when ItemOf(type) is { } item => $"list of {WordFor(item)}",
            _ => $"{{{string.Join(", ", ByKey(type).Keys)}}}",
        };
    }

    private static OptionInfo Describe(PropertyInfo property, object defaults)
    {
        var description = property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";
        return new(KeyOf(property), WordFor(property.PropertyType), ValueOf(property, defaults), description);
    }

    private static Type? LastArgument(Type type, Type genericInterface) =>
        type.GetInterfaces()
            .Prepend(type)
            .FirstOrDefault(own => own.IsGenericType && own.GetGenericTypeDefinition() == genericInterface)
            ?.GenericTypeArguments[^1];
}
