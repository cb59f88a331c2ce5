namespace NearOpt.Contracts.Tests.Manual;

/// <summary>The template's sources. Its project files are tried by the check from a fresh clone.</summary>
internal sealed class TemplateTests
{
    private static readonly string Root = Path.Combine(Repository.Root, "templates", "plugin");

    [TestCase("strategy", typeof(IWeightStrategy))]
    [TestCase("method", typeof(IMethod))]
    [TestCase("metaheuristic", typeof(IMetaheuristic))]
    [TestCase("metric", typeof(IDistanceMetric))]
    [TestCase("fitness", typeof(IFitnessRule))]
    [TestCase("naming", typeof(INaming))]
    [TestCase("solver", typeof(ISolverBackend))]
    public void Each_kind_compiles_and_keeps_its_contract(string kind, Type contract)
    {
        var assembly = Fixtures.Load(
            Directory.GetFiles(Path.Combine(Root, kind), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText)
        );

        Assert.That(new PluginCatalog([], [assembly]).Plugins.Single().Export.ContractType, Is.EqualTo(contract));
        Assert.That(Fixtures.RunContracts(assembly), Is.Positive);
    }
}
