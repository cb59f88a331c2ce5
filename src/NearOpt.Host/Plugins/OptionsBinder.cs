using System.Collections;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;

namespace NearOpt.Infrastructure;

/// <summary>
/// Fills and validates a plugin's options class. The configuration binder skips what it cannot use, so the shape is
/// checked first.
/// </summary>
public static class OptionsBinder
{
    /// <param name="type">The options class; null for a plugin without options.</param>
    /// <param name="given">The user's options.</param>
    /// <param name="path">Where they stand in the config, for messages.</param>
    /// <param name="createMetric">
    /// Makes the value of an option that names a metric, and gives its resolved form.
    /// </param>
    /// <returns>The options, and their JSON with every default filled in.</returns>
    public static (object? Options, JsonObject Resolved) Bind(
        Type? type,
        JsonObject given,
        string path,
        Func<PluginChoice, string, (IDistanceMetric Metric, JsonObject Resolved)> createMetric
    )
    {
        var problems = new Problems();
        Check(type ?? typeof(object), given, path, problems, isRoot: true);
        problems.ThrowIfAny();
        if (type is null)
            return (null, []);

        var (options, plain, metrics) = (
            Activator.CreateInstance(type)!,
            new JsonObject(),
            new Dictionary<string, JsonObject>()
        );
        foreach (var property in OptionsShape.Properties(type))
        {
            var key = OptionsShape.KeyOf(property);
            if (given.Find(key) is not { } value)
                continue;
            if (property.PropertyType == typeof(IDistanceMetric))
            {
                (var metric, metrics[key]) = createMetric(
                    JsonInput.ReadPlugin(value, $"{path}:{key}", null),
                    $"{path}:{key}"
                );
                property.SetValue(options, metric);
            }
            else if (value is JsonArray items)
            {
                property.SetValue(options, ReadList(property.PropertyType, items, path));
            }
            else
            {
                plain[key] = value.DeepClone();
            }
        }
        if (plain.Count > 0)
            Configure(plain, path, configuration => configuration.Bind(options, Strict));
        Validate(options, path, problems);
        problems.ThrowIfAny();
        return (
            options,
            new(
                OptionsShape
                    .Properties(type)
                    .Select(property =>
                        KeyValuePair.Create(
                            OptionsShape.KeyOf(property),
                            metrics.GetValueOrDefault(OptionsShape.KeyOf(property))
                                ?? OptionsShape.ValueOf(property, options)
                        )
                    )
            )
        );
    }

    private static void Strict(BinderOptions binder) => binder.ErrorOnUnknownConfiguration = true;

    // The binder would append to a default list, take an empty list for none, and skip an ImmutableArray. It does read
    // arrays.
    private static object ReadList(Type type, JsonArray items, string path)
    {
        var item = OptionsShape.ItemOf(type)!;
        object array = Array.CreateInstance(item, 0);
        if (items.Count > 0)
            Configure(new() { ["items"] = items.DeepClone() }, path, configuration =>
                array = configuration.GetSection("items").Get(array.GetType(), Strict)!
            );
        return type.IsInstanceOfType(array) ? array
            : type == typeof(ImmutableArray<>).MakeGenericType(item)
                ? typeof(ImmutableCollectionsMarshal)
                    .GetMethod(nameof(ImmutableCollectionsMarshal.AsImmutableArray))!
                    .MakeGenericMethod(item)
                    .Invoke(null, [array])!
            : Activator.CreateInstance(type.IsInterface ? typeof(HashSet<>).MakeGenericType(item) : type, [array])!;
    }

    private static void Configure(JsonObject values, string path, Action<IConfiguration> bind)
    {
        try
        {
            using var json = new MemoryStream(Encoding.UTF8.GetBytes(values.ToJsonString()));
            bind(new ConfigurationBuilder().AddJsonStream(json).Build());
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new InputException($"{path}: {error.GetBaseException().Message}", error);
        }
    }

    private static void Check(Type type, JsonNode? node, string path, Problems problems, bool isRoot = false)
    {
        if (type == typeof(IDistanceMetric) && !isRoot)
            return;
        var (scalar, item) = (OptionsShape.IsScalar(type), OptionsShape.ItemOf(type));
        if (
            node is null
            || (
                scalar ? !Converts(type, node)
                : item is not null ? node is not JsonArray
                : node is not JsonObject
            )
        )
        {
            problems.Add(JsonInput.Mismatch(node, path, OptionsShape.WordFor(type)));
        }
        else if (!scalar && item is not null)
        {
            foreach (var (index, entry) in node.AsArray().Index())
                Check(item, entry, $"{path}:{index}", problems);
        }
        else if (OptionsShape.ValuesOf(type) is { } entries)
        {
            foreach (var (key, value) in node.AsObject())
                Check(entries, value, $"{path}:{key}", problems);
        }
        else if (!scalar)
        {
            var properties = OptionsShape
                .Properties(type)
                .ToDictionary(OptionsShape.KeyOf, StringComparer.OrdinalIgnoreCase);
            foreach (var (key, value) in node.AsObject())
            {
                if (!properties.TryGetValue(key, out var property))
                    problems.Add(
                        $"{path} has no option '{key}'.{(properties.Count > 0 ? Names.Hint(key, properties.Keys) : " It takes none.")}"
                    );
                else if (value is not null)
                    Check(property.PropertyType, value, $"{path}:{key}", problems);
            }
        }
    }

    private static bool Converts(Type type, JsonNode node)
    {
        try
        {
            return node is JsonValue
                && TypeDescriptor.GetConverter(type).ConvertFromInvariantString(node.ToString()) switch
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

    private static void Validate(object? value, string path, Problems problems)
    {
        if (
            value is null or IDistanceMetric
            || OptionsShape.IsScalar(value.GetType())
            || OptionsShape.IsMap(value.GetType())
        )
            return;
        if (value is IEnumerable items)
        {
            foreach (var (index, item) in items.Cast<object?>().Index())
                Validate(item, $"{path}:{index}", problems);
            return;
        }
        var failures = new List<ValidationResult>();
        Validator.TryValidateObject(value, new(value), failures, validateAllProperties: true);
        failures.ForEach(failure => problems.Add($"{path}: {failure.ErrorMessage}"));
        foreach (var property in OptionsShape.Properties(value.GetType()))
            Validate(property.GetValue(value), $"{path}:{OptionsShape.KeyOf(property)}", problems);
    }
}
