using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Builders;

namespace NearOpt.Testing;

/// <summary>
/// Loads a folder of DLLs as the host does, and holds each plugin in it to the contract of its kind. Inherit it and
/// override <see cref="Folder"/>.
/// </summary>
public abstract class PluginFolderContract
{
    /// <summary>
    /// A folder or one DLL; a relative path starts beside the test assembly. It is read while the tests are listed.
    /// </summary>
    protected abstract string Folder { get; }

    /// <summary>The folder holds a plugin, and nothing that is broken.</summary>
    [Test]
    public void Every_file_loads()
    {
        var catalog = Load();
        Assert.That(catalog.Broken.Select(broken => $"{broken.Origin}: {broken.Reason}"), Is.Empty);
        Assert.That(catalog.Plugins, Is.Not.Empty, $"There is no plugin in {Folder}.");
    }

    /// <summary>One check of one plugin.</summary>
    [EveryCheck]
    public void Plugin_keeps_its_contract(string kind, string name, string check)
    {
        var plugin = Load().Plugins.Single(found => found.Kind.Word() == kind && found.Name == name);
        ContractChecks.Run(plugin, check, OptionsFor(name));
    }

    /// <summary>
    /// The options to test a plugin with, such as <c>new { cumulative = true }</c>; null for its defaults.
    /// </summary>
    protected virtual object? OptionsFor(string name) => null;

    private string FullPath => Path.GetFullPath(Folder, AppContext.BaseDirectory);

    private PluginCatalog Load() => new([FullPath]);

    // NUnit's own case sources are static, and so cannot ask the inheriting class for its folder.
    [AttributeUsage(AttributeTargets.Method)]
    private sealed class EveryCheckAttribute : NUnitAttribute, ITestBuilder
    {
        public IEnumerable<TestMethod> BuildFrom(IMethodInfo method, Test? suite)
        {
            var fixtureType = (suite?.TypeInfo ?? method.TypeInfo).Type;
            var fixture = (PluginFolderContract)Activator.CreateInstance(fixtureType, nonPublic: true)!;
            if (!Path.Exists(fixture.FullPath))
                yield break;
            foreach (var plugin in fixture.Load().Plugins)
            {
                foreach (var check in ContractChecks.Names(plugin))
                {
                    var arguments = new TestCaseParameters([plugin.Kind.Word(), plugin.Name, check])
                    {
                        TestName = $"{plugin}: {check}",
                    };
                    yield return new NUnitTestCaseBuilder().BuildTestMethod(method, suite, arguments);
                }
            }
        }
    }
}
