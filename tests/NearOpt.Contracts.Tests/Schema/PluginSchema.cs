using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using NearOpt.Testing;
using static NearOpt.Contracts.Tests.Schema.Shapes;
using RangeAttribute = System.ComponentModel.DataAnnotations.RangeAttribute;

namespace NearOpt.Contracts.Tests.Schema;

/// <summary>
/// The schema of a key that names a plugin, from the built-in plugins' option classes. Other plugins' names and options
/// pass.
/// </summary>
internal static class PluginSchema
{
    /// <param name="kind">The kind of plugin.</param>
    /// <param name="defaultName">The plugin of an object without a name.</param>
    /// <param name="hostKeys">Keys that the host reads beside any plugin's options.</param>
    public static JsonObject For(PluginKind kind, string defaultName, params (string Key, JsonObject Shape)[] hostKeys)
    {
        PluginDescriptor[] plugins =
        [
            .. SmallRun
                .BuiltIn.Plugins.Where(plugin => plugin.Kind.Key() == kind.Key())
                .OrderBy(plugin => plugin.Name, StringComparer.Ordinal),
        ];
        var name = Either(
            plugins.Select(plugin => Words(NamesOf(plugin)).Means(plugin.Export.Description)).Append(Text)
        );
        var cases = plugins.Select(plugin => new JsonObject
        {
            ["if"] = new JsonObject { ["properties"] = new JsonObject { ["name"] = Words(NamesOf(plugin)) } }.Needing(
                plugin.Name == defaultName ? [] : ["name"]
            ),
            ["then"] = Keys([
                ("name", []),
                .. hostKeys.Select(key => (key.Key, new JsonObject())),
                .. Options(plugin.OptionsType),
            ]),
        });
        var withOptions = Keys([("name", name.DeepClone().AsObject()), .. hostKeys])
            .With("additionalProperties", true)
            .With("allOf", new JsonArray([.. cases]));
        return Either(name, withOptions);

        static IEnumerable<string> NamesOf(PluginDescriptor plugin) => plugin.Aliases.Prepend(plugin.Name);
    }

    private static IEnumerable<(string, JsonObject)> Options(Type? type) =>
        type is null
            ? []
            : OptionsShape
                .Properties(type)
                .Zip(OptionsShape.Describe(type), (property, option) =>
                    (
                        option.Name,
                        Limited(Of(property.PropertyType), property.GetCustomAttribute<RangeAttribute>())
                            .Means(option.Description)
                            .With("default", option.Default)
                    )
                );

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

    private static double? Limit(object bound) =>
        Convert.ToDouble(bound, CultureInfo.InvariantCulture) is var value && Math.Abs(value) < int.MaxValue
            ? value
            : null;
}
