using System.Reflection;
using NearOpt.Contracts.Tests.Wrong;
using NearOpt.Testing;

namespace NearOpt.Contracts.Tests;

/// <summary>Shows that the kit has teeth, with the deliberately wrong plugins of the folder beside this file.</summary>
internal sealed class WrongPluginTests
{
    private static readonly IReadOnlyList<PluginDescriptor> Wrong = new PluginCatalog(
        [],
        [typeof(WrongPluginTests).Assembly]
    ).Plugins;

    private static IEnumerable<BreaksAttribute> FaultsOf(PluginDescriptor plugin) =>
        plugin.Type.GetCustomAttributes<BreaksAttribute>();

    private static IEnumerable<TestCaseData> Faults() =>
        from plugin in Wrong
        from fault in FaultsOf(plugin)
        select new TestCaseData(plugin, fault).SetName($"{plugin} fails {fault.Check}");

    [TestCaseSource(nameof(Faults))]
    public void The_kit_catches(PluginDescriptor plugin, BreaksAttribute fault)
    {
        var failure = Assert.Catch(() =>
            ContractChecks.Run(plugin, fault.Check, patience: fault.Hangs ? TimeSpan.FromSeconds(0.5) : null)
        );
        Assert.That(failure!.Message, Does.Contain(fault.Message));
    }

    [Test]
    public void Every_check_catches_some_plugin()
    {
        var checks = Wrong.SelectMany(plugin =>
            ContractChecks.Names(plugin).Except(WasteCheckTests.Checks).Select(check => Identity(plugin, check))
        );
        var failedChecks = Wrong.SelectMany(plugin => FaultsOf(plugin).Select(fault => Identity(plugin, fault.Check)));

        Assert.That(Wrong.Select(plugin => plugin.Export.ContractType).Distinct().Count(), Is.EqualTo(7));
        Assert.That(checks.Except(failedChecks), Is.Empty);

        // A check that several fixtures inherit is one piece of code.
        static string Identity(PluginDescriptor plugin, string check) =>
            typeof(SearchContract<>).GetMethod(check) is null ? $"{plugin.Export.ContractType!.Name}.{check}" : check;
    }
}
