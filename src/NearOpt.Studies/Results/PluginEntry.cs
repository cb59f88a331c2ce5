namespace NearOpt.Studies;

/// <summary>A plugin, as <c>run.json</c> records it.</summary>
internal sealed record PluginEntry(string Kind, string Name, string Version, string File)
{
    /// <summary>The assembly's module ID, which changes with its code even where its version does not.</summary>
    public Guid? Build { get; init; }

    public static PluginEntry Of(PluginDescriptor plugin) =>
        new(plugin.Kind.Word(), plugin.Name, plugin.Version, Path.GetFileName(plugin.Origin))
        {
            Build = plugin.Type.Module.ModuleVersionId,
        };

    public bool IsSameAs(PluginEntry other) => Kind == other.Kind && Name == other.Name;

    public bool IsSameBuildAs(PluginEntry other) => IsSameAs(other) && (Build is null || Build == other.Build);
}
