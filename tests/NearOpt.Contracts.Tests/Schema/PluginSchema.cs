using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using NearOpt.Testing;
using static NearOpt.Studies.Shapes;
using RangeAttribute = System.ComponentModel.DataAnnotations.RangeAttribute;

namespace NearOpt.Contracts.Tests.Schema;

/// <summary>
/// The schema of a key that names a plugin, from the built-in plugins' option classes. Other plugins' names and options
/// pass.
/// </summary>
internal static class PluginSchema
{
    public static JsonObject For(PluginSlot slot)
    {
        var plugins = SmallRun
            .BuiltIn.Plugins.Where(plugin => plugin.Kind.Key() == slot.Kind.Key())
            .OrderBy(plugin => plugin.Name, StringComparer.Ordinal)
            .ToList();
        var name = Either(plugins.Select(plugin => NamesOf(plugin).Means(plugin.Export.Description)).Append(Text));
        var hostKeys = slot.HostKeys.Select(key => (key.Key, key.Shape()));
        var withOptions = Keys([("name", name.DeepClone().AsObject()), .. hostKeys])
            .With("additionalProperties", true)
            .With("allOf", new JsonArray([.. plugins.Select(plugin => CaseOf(plugin, slot))]));
        return Either(name, withOptions);
    }

    private static JsonObject NamesOf(PluginDescriptor plugin) => Words(plugin.Aliases.Prepend(plugin.Name));

    private static JsonObject CaseOf(PluginDescriptor plugin, PluginSlot slot)
    {
        var isNamed = new JsonObject { ["properties"] = new JsonObject { ["name"] = NamesOf(plugin) } };
        var hostKeys = slot.HostKeys.Select(key => (key.Key, new JsonObject()));
        return new()
        {
            ["if"] = plugin.Name == slot.DefaultName ? isNamed : isNamed.Needing("name"),
            ["then"] = Keys([("name", []), .. hostKeys, .. Options(plugin.OptionsType)]),
        };
    }

    private static IEnumerable<(string, JsonObject)> Options(Type? type) =>
        type is null ? [] : OptionsShape.Properties(type).Zip(OptionsShape.Describe(type), Option);

    private static (string, JsonObject) Option(PropertyInfo property, OptionInfo option)
    {
        var shape = Limited(Of(property.PropertyType), property.GetCustomAttribute<RangeAttribute>());
        return (option.Name, shape.Means(option.Description).With("default", option.Default));
    }

    private static JsonObject Of(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) switch
        {
            { IsEnum: true } choice => Words(Enum.GetNames(choice).Select(JsonNamingPolicy.CamelCase.ConvertName)),
            var t when t == typeof(bool) => Flag,
            var t when t == typeof(double) || t == typeof(float) || t == typeof(decimal) => Number,
            { IsPrimitive: true } => Whole,
            var t when t == typeof(IDistanceMetric) => Either(Reference("properties/metric")),
            var t when OptionsShape.IsScalar(t) => new() { ["type"] = "string" },
            var t when OptionsShape.IsMap(t) => new() { ["type"] = "object" },
            var t when OptionsShape.ItemOf(t) is { } item => ListOf(Of(item)),
            var t => Keys(Options(t))
                .Needing(
                    OptionsShape
                        .Properties(t)
                        .Where(property => property.IsDefined(typeof(RequiredAttribute)))
                        .Select(OptionsShape.KeyOf)
                ),
        };

    // The largest int or double stands for no limit.
    private static JsonObject Limited(JsonObject shape, RangeAttribute? range) =>
        range is null
            ? shape
            : shape
                .With(range.MinimumIsExclusive ? "exclusiveMinimum" : "minimum", Limit(range.Minimum))
                .With(range.MaximumIsExclusive ? "exclusiveMaximum" : "maximum", Limit(range.Maximum));

    private static double? Limit(object bound)
    {
        var value = Convert.ToDouble(bound, CultureInfo.InvariantCulture);
        return Math.Abs(value) < int.MaxValue ? value : null;
    }
}
