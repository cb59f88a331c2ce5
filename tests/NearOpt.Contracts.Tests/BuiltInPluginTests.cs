using NearOpt.Testing;

namespace NearOpt.Contracts.Tests;

/// <summary>Holds every plugin that the build produces to the contract of its kind.</summary>
internal sealed class BuiltInPluginTests : PluginFolderContract
{
    protected override string Folder => PluginCatalog.ApplicationFolder;

    [Test]
    public void Every_plugin_project_yields_a_tested_export()
    {
        var projects = Directory
            .GetFiles(Path.Combine(Repository.Root, "plugins"), "*.csproj", SearchOption.AllDirectories)
            .Select(Path.GetFileNameWithoutExtension);
        var tested = new PluginCatalog([Folder]).Plugins.Select(plugin => plugin.Type.Assembly.GetName().Name);
        Assert.That(tested.Distinct(), Is.EquivalentTo(projects));
    }
}
