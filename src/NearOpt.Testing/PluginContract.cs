using System.Reflection;

namespace NearOpt.Testing;

/// <summary>
/// What holds for every plugin. Inherit the fixture of your plugin's kind, and override <see cref="Create"/>.
/// </summary>
/// <typeparam name="T">The contract's interface.</typeparam>
public abstract class PluginContract<T>
    where T : class
{
    /// <summary>How long one solve or one small run may take before it counts as hung.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(60);

    /// <summary>
    /// The class carries its contract's attribute and a description, and has a constructor and options that the host
    /// can use.
    /// </summary>
    [Test]
    public void It_is_exported_so_that_the_host_can_make_it()
    {
        var type = TypeOfPlugin();
        AssertIsExported(type);
        var plugin = PluginDescriptor.Of(type);
        Assert.That(
            plugin.Export.ContractType,
            Is.EqualTo(typeof(T)),
            "The attribute must be that of the contract under test."
        );
        Assert.That(plugin.Export.Description, Is.Not.Null.And.Not.Empty, "The plugin list shows the description.");
        var undescribed = OptionsShape.Describe(plugin.OptionsType).Where(option => option.Description.Length == 0);
        Assert.That(undescribed.Select(option => option.Name), Is.Empty, "Each option needs a [Description].");
    }

    /// <summary>
    /// A new instance on every call, from any thread. The axes of every check are named <c>x0</c>, <c>x1</c> and so on.
    /// </summary>
    /// <param name="context">What the host would pass to the plugin's constructor.</param>
    protected abstract T Create(PluginContext context);

    /// <summary>
    /// The plugin as the host would know it, with each instance passed through <paramref name="wrap"/>.
    /// </summary>
    private protected PluginDescriptor Describe(Func<T, T>? wrap = null)
    {
        var type = TypeOfPlugin();
        return new(type, AssertIsExported(type), context => wrap is null ? Create(context) : wrap(Create(context)));
    }

    private protected PluginUnderTest<T> Instantiate(int axes = 1) => new(Create, axes);

    private protected TResult InTime<TResult>(Func<TResult> work) => Deadline.Start(work).Finish(Patience);

    private static PluginAttribute AssertIsExported(Type type)
    {
        var export = type.GetCustomAttribute<PluginAttribute>();
        Assert.That(
            export,
            Is.Not.Null,
            $"{type.Name} needs an export attribute, such as [WeightStrategy(name, description)]."
        );
        return export!;
    }

    private Type TypeOfPlugin()
    {
        using var tested = Instantiate(SmallRun.AxisCount);
        return tested.Plugin.GetType();
    }
}
