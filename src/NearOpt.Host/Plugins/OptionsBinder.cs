using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;

namespace NearOpt.Host;

/// <summary>Fills a plugin's options class from the user's JSON.</summary>
internal static class OptionsBinder
{
    /// <summary>The options, and their JSON with every default filled in. A null type takes no options.</summary>
    /// <exception cref="InputException">With every problem found, placed at <paramref name="path"/>.</exception>
    public static (object? Options, JsonObject Resolved) Bind(
        Type? type,
        JsonObject given,
        string path,
        MetricFactory createMetric
    )
    {
        OptionsValidator.CheckShape(type ?? typeof(object), given, path);
        if (type is null)
            return (null, []);

        var options = Activator.CreateInstance(type)!;
        var plainValues = new JsonObject();
        var resolvedMetrics = new Dictionary<string, JsonObject>();
        foreach (var (key, property) in OptionsShape.ByKey(type))
        {
            if (given.Find(key) is not { } value)
                continue;
            if (property.PropertyType == typeof(IDistanceMetric))
            {
                var place = $"{path}:{key}";
                var (metric, resolvedMetric) = createMetric(JsonInput.ReadPlugin(value, place, null), place);
                property.SetValue(options, metric);
                resolvedMetrics[key] = resolvedMetric;
            }
            else if (value is JsonArray items)
                property.SetValue(options, ReadList(property, items, path));
            else
                plainValues[key] = value.DeepClone();
        }
        if (plainValues.Count > 0)
            Configure(plainValues, path, configuration => configuration.Bind(options, Strict));
        OptionsValidator.CheckValues(options, path);

        var resolved = new JsonObject();
        foreach (var (key, property) in OptionsShape.ByKey(type))
            resolved[key] = resolvedMetrics.GetValueOrDefault(key) ?? OptionsShape.ValueOf(property, options);
        return (options, resolved);
    }

    private static void Strict(BinderOptions binder) => binder.ErrorOnUnknownConfiguration = true;

    // The binder would append to a default list, take an empty list for none, and skip an ImmutableArray. It does read
    // arrays.
    private static object ReadList(PropertyInfo property, JsonArray items, string path)
    {
        var listType = property.PropertyType;
        var itemType = OptionsShape.ItemOf(listType)!;
        object array = Array.CreateInstance(itemType, 0);
        if (items.Count > 0)
            Configure(new() { ["items"] = items.DeepClone() }, path, ReadArray);

        if (listType.IsInstanceOfType(array))
            return array;
        if (listType == typeof(ImmutableArray<>).MakeGenericType(itemType))
        {
            const string Wrap = nameof(ImmutableCollectionsMarshal.AsImmutableArray);
            return typeof(ImmutableCollectionsMarshal)
                .GetMethod(Wrap)!
                .MakeGenericMethod(itemType)
                .Invoke(null, [array])!;
        }
        var concreteType = listType.IsInterface ? typeof(HashSet<>).MakeGenericType(itemType) : listType;
        return Activator.CreateInstance(concreteType, [array])!;

        void ReadArray(IConfiguration values) => array = values.GetSection("items").Get(array.GetType(), Strict)!;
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
}
