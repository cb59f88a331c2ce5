using System.Composition;

namespace NearOpt;

/// <summary>
/// The MEF export that makes a class a plugin. The class has one public constructor, whose parameters may be a
/// <see cref="PluginContext"/> and one options class, in any order. The host fills the options' public properties from
/// the config, checks their data annotations, and shows their <see cref="System.ComponentModel.DescriptionAttribute"/>.
/// </summary>
[MetadataAttribute]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public abstract class PluginAttribute : ExportAttribute
{
    private protected PluginAttribute(Type contract, string name, string description)
        : base(contract)
    {
        Name = name;
        Description = description;
    }

    /// <summary>The name used in configs; by custom lower case with hyphens.</summary>
    public string Name { get; }

    /// <summary>One sentence for the plugin list.</summary>
    public string Description { get; }

    /// <summary>
    /// The attribute itself, as the export's metadata. MEF takes metadata only from the properties that the final
    /// class declares, so it would miss the name and the description.
    /// </summary>
    internal abstract PluginAttribute Declaration { get; }
}
