using System.Text.Json.Nodes;

namespace NearOpt.Contracts.Tests.Schema;

/// <summary>Generates <c>config/nearopt.schema.json</c> from the table of keys and the built-in plugins.</summary>
internal static class ConfigSchema
{
    public static JsonObject Generate()
    {
        var schema = Shapes
            .Keys(ConfigKeys.All.Select(key => (key.Name, Describe(key))))
            .With("anyOf", new JsonArray(Needs("model"), Needs("scenarios")));
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "NearOpt config");

        // For editors built on Visual Studio Code's JSON support.
        return schema.With("allowComments", true).With("allowTrailingCommas", true);
    }

    private static JsonObject Needs(string key) => new JsonObject().Needing(key);

    private static JsonObject Describe(ConfigKey key)
    {
        var shape = key.Slot is { } slot ? PluginSchema.For(slot) : key.Shape();
        var offered = key is { ShowsDefault: true, Default: JsonValue plain } ? plain.DeepClone() : null;
        return shape.Means(key.Description).With("default", offered);
    }
}
