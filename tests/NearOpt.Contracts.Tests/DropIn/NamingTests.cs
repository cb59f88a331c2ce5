using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Formats;

namespace NearOpt.Contracts.Tests.DropIn;

/// <summary>A user's own naming, from its DLL to the axes and the design.</summary>
internal sealed class NamingTests : CommandFixture
{
    private const string Source = """
        using System.Collections.Generic;
        using System.Linq;
        using NearOpt;

        [Naming("fuels", "Tells what burns from what does not.")]
        public class Fuels : INaming
        {
            public NameRoles RolesOf(string stem) => stem == "cap_cable" ? NameRoles.Investment : NameRoles.None;

            public IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities) =>
                [.. capacities.Select(each => new CapacityLabel(each.Name.Contains("as") ? "burns" : "clean"))];
        }
        """;

    // With one period, only the names show what a capacity is.
    private const string OneHour =
        "Minimize\n 2 cap_a + 3 cap_b + a + b\nSubject To\n a + b >= 9\n a - cap_a <= 0\n b - cap_b <= 0\nEnd";

    private static LinearModel Model => ModelFile.Read(Island).Model;

    [SetUp]
    public void DropItIn() => Compiler.Build(Folder["drop/Fuels.dll"], [Source]);

    [Test]
    public void Auto_takes_its_axes_and_records_it()
    {
        Command("run", Island, "--auto", "--set", "naming=fuels", "--plugins", "drop", "--out", "out").Expect(0);

        var manifest = JsonNode.Parse(File.ReadAllText(Folder["out/run.json"]))!;
        Assert.That(File.ReadLines(Folder["out/alternatives.csv"]).First(), Is.EqualTo("id,objective,clean,burns"));
        Assert.That((string?)manifest["config"]!["naming"]!["name"], Is.EqualTo("fuels"));
    }

    [Test]
    public void Inspect_shows_its_axes() =>
        Assert.That(
            Command("inspect", Island, "--naming", "fuels", "--plugins", "drop").Expect(0).Output,
            Does.Contain("into 2 axes").And.Contain("\"burns\"")
        );

    [Test]
    public void An_unknown_naming_is_refused_with_the_nearest() =>
        Assert.That(
            Run("hsj", "--set", "naming=fuel").Expect(2).Error,
            Does.Contain("There is no naming 'fuel'").And.Contain("Choose from energy, fuels")
        );

    [Test]
    public void A_program_can_choose_it_or_take_the_default()
    {
        var options = new Explorer(pluginFolders: [Folder["drop"]]).Auto(Model, "fuels");

        Assert.That((options.Explore.Count, options.Naming.Name), Is.EqualTo((2, "fuels")));
        Assert.That(ExploreOptions.Auto(Model).Explore, Has.Count.EqualTo(6));
    }

    [Test]
    public void Its_roles_decide_the_design_for_cuts()
    {
        var catalog = PluginCatalog.Discover([Folder["drop"]]);
        var model = ModelFile.Read(Folder.Write("one_hour.lp", OneHour)).Model;

        Assert.That(DesignBy("fuels"), Is.Empty);
        Assert.That(DesignBy(PluginDefaults.Naming), Has.Length.EqualTo(2));

        ImmutableArray<int> DesignBy(string naming)
        {
            using var experiment = new Experiment(model, new() { Naming = naming }, catalog, new(NullLogger.Instance));
            return experiment.Decomposer.DesignOf(model);
        }
    }
}
