using System.Collections;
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

    public static IEnumerable<PropertyInfo> Properties(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { SetMethod.IsPublic: true, GetMethod.IsPublic: true });

    public static string KeyOf(PropertyInfo property) => JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    public static bool IsScalar(Type type) => TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string));

    public static bool IsMap(Type type) => ValuesOf(type) is not null;

    /// <summary>The type of a map's values; null if the type is no map.</summary>
    public static Type? ValuesOf(Type type) =>
        (Generic(type, typeof(IDictionary<,>)) ?? Generic(type, typeof(IReadOnlyDictionary<,>)))?.GenericTypeArguments[
            1
        ];

    /// <summary>The type of a list's items; null if the type is no list.</summary>
    public static Type? ItemOf(Type type) =>
        type != typeof(string) && !IsMap(type) && type.IsAssignableTo(typeof(IEnumerable))
            ? Generic(type, typeof(IEnumerable<>))?.GenericTypeArguments[0]
            : null;

    public static JsonNode? ValueOf(PropertyInfo property, object options) =>
        property.PropertyType == typeof(IDistanceMetric)
            ? null
            : JsonSerializer.SerializeToNode(property.GetValue(options), Json);

    public static ImmutableArray<OptionInfo> Describe(Type? type) =>
        type is not null && Activator.CreateInstance(type) is { } defaults
            ?
            [
                .. Properties(type)
                    .Select(property => new OptionInfo(
                        KeyOf(property),
                        WordFor(property.PropertyType),
                        ValueOf(property, defaults),
                        property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? ""
                    )),
            ]
            : [];

    public static string WordFor(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) switch
        {
            { IsEnum: true } choice => string.Join(
                " or ",
                Enum.GetNames(choice).Select(JsonNamingPolicy.CamelCase.ConvertName)
            ),
            var t when t == typeof(bool) => "true or false",
            var t when t == typeof(double) || t == typeof(float) || t == typeof(decimal) => "number",
            { IsPrimitive: true } => "whole number",
            var t when t == typeof(IDistanceMetric) => "metric",
            var t when IsScalar(t) => "text",
            var t when IsMap(t) => "map of names to values",
            var t when ItemOf(t) is { } item => $"list of {WordFor(item)}",
            var t => $"{{{string.Join(", ", Properties(t).Select(KeyOf))}}}",
        };

    private static Type? Generic(Type type, Type definition) =>
        type.GetInterfaces()
            .Prepend(type)
            .FirstOrDefault(candidate => candidate.IsGenericType && candidate.GetGenericTypeDefinition() == definition);
}
