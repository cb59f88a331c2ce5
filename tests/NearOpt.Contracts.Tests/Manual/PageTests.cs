using System.Reflection;
using System.Text.RegularExpressions;

namespace NearOpt.Contracts.Tests.Manual;

/// <summary>The C# of the manual. The classes of a page are compiled together, and with each of its programs.</summary>
internal sealed partial class PageTests
{
    [Test]
    public void The_tutorials_plugin_keeps_its_contract() =>
        Assert.That(Fixtures.RunContracts(Fixtures.Load(Blocks("plugins.md"))), Is.Positive);

    [Test]
    public async Task The_method_with_a_row_of_its_own_keeps_that_row_under_auto()
    {
        var source = Blocks("regions.md").Single();
        var explorer = new Explorer(
            pluginFolders: [Repository.BuiltPlugins],
            pluginAssemblies: [Fixtures.Load([source])]
        );
        var options = AutoOptions.ForAnyModel with
        {
            Explore = ["cap_*"],
            Method = "sunny",
            Distinct = 0,
            Alternatives = 3,
        };

        var plans = await explorer
            .ExploreAsync(
                Formats.ModelFile.Read(Path.Combine(Repository.Root, "config", "models", "island.lp")).Model,
                options
            )
            .Skip(1)
            .ToListAsync();

        Assert.That(source.Count(letter => letter == '\n'), Is.LessThan(50));
        Assert.That(plans, Has.Count.EqualTo(2), "The third ratio is beyond the budget.");
        Assert.That(
            plans.Select((plan, k) => plan["cap_solar"] - (1 + k / 2.0) * plan["cap_wind"]),
            Is.All.AtLeast(-1e-4)
        );
    }

    [Test]
    public void The_tutorial_shows_the_templates_own_files()
    {
        var files = Directory.GetFiles(
            Path.Combine(Repository.Root, "templates", "plugin", "strategy"),
            "*.cs",
            SearchOption.AllDirectories
        );
        var generated = files.Select(file =>
            File.ReadAllText(file)
                .Replace("Sample", "Probe", StringComparison.Ordinal)
                .Replace("plugin-name", "probe", StringComparison.Ordinal)
        );

        Assert.That(generated, Is.SubsetOf(Blocks("plugins.md")));
    }

    [TestCase("library.md")]
    [TestCase("architecture.md")]
    public void Every_program_runs_and_prints_alternatives(string page)
    {
        var blocks = Blocks(page).ToLookup(Compiler.IsProgram);
        Assert.That(blocks[true], Is.Not.Empty);
        foreach (var program in blocks[true])
        {
            var lines = Output(Fixtures.Load(blocks[false].Append(program)))
                .Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
            var plans = lines.Where(line => !ProgressLine().IsMatch(line));
            Assert.That(plans.Distinct().Count(), Is.AtLeast(3), program);
        }
    }

    private static List<string> Blocks(string page) =>
        [
            .. Block()
                .Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", page)))
                .Select(match => match.Groups[1].Value),
        ];

    private static string Output(Assembly program)
    {
        var before = Console.Out;
        var folder = Environment.CurrentDirectory;
        using var output = new StringWriter();
        Console.SetOut(output);
        Environment.CurrentDirectory = Repository.Root;
        try
        {
            program.EntryPoint!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(before);
            Environment.CurrentDirectory = folder;
        }
    }

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@": \d+ of \d+$")]
    private static partial Regex ProgressLine();
}
