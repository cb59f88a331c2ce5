using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Cli;

/// <summary>One entry of <c>nearopt plugins</c>.</summary>
internal sealed record PluginListing(string Kind, string Name, string Origin)
{
    private const string BrokenKind = "broken";

    public string Description { get; init; } = "";

    public string Version { get; init; } = "";

    public ImmutableArray<string> Aliases { get; init; } = [];

    public ImmutableArray<OptionInfo> Options { get; init; } = [];

    public string? Error { get; init; }

    /// <summary>By kind and name, and the broken ones last.</summary>
    public static List<PluginListing> Of(PluginCatalog catalog)
    {
        using var scope = new PluginScope(catalog, ["x"], NullLogger.Instance);
        var loaded = catalog
            .Plugins.OrderBy(plugin => plugin.Kind)
            .ThenBy(plugin => plugin.Name, StringComparer.Ordinal);
        var listings = loaded.Select(plugin => Of(plugin, scope)).Concat(catalog.Broken.Select(Of));
        return [.. listings.OrderBy(listing => listing.Error is not null)];
    }

    private static PluginListing Of(BrokenPlugin broken) =>
        new(BrokenKind, broken.Name ?? Path.GetFileName(broken.Origin), broken.Origin) { Error = broken.Reason };

    // Only making an instance shows a constructor that throws, or a native library that is missing.
    private static PluginListing Of(PluginDescriptor plugin, PluginScope scope)
    {
        var listing = new PluginListing(plugin.Kind.Word(), plugin.Name, plugin.Origin)
        {
            Description = plugin.Export.Description,
            Version = plugin.Version,
            Aliases = [.. plugin.Aliases],
        };
        try
        {
            listing = listing with { Options = OptionsShape.Describe(plugin.OptionsType) };
            scope.Create(plugin, plugin.Name);
            return listing;
        }
        catch (InputException)
        {
            // It works, but needs options or axes that only a run has.
            return listing;
        }
        catch (Exception error)
        {
            return listing with { Kind = BrokenKind, Error = $"It could not start: {PluginDescriptor.Explain(error)}" };
        }
    }
}
