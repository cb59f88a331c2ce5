using System.Text.Json.Nodes;

namespace NearOpt.Contracts.Tests.DropIn;

internal sealed class BrokenPluginTests : CommandFixture
{
    [Test]
    public void Each_broken_file_is_named_with_its_cause_and_spoils_no_other()
    {
        const string AngryConstructor = """public Rule() => throw new InvalidOperationException("No licence.");""";
        var helperElsewhere = Dlls.Helper(Folder["elsewhere"], 1);
        Folder.Write("drop/Junk.dll", "This is no DLL.");
        Folder.Write("drop/Empty.dll", "");
        Dlls.Strategy(Folder["drop/Needy.dll"], "needy", "Helper.Version", references: helperElsewhere);
        Dlls.FromTheFuture(Folder["drop/Future.dll"]);
        Dlls.Strategy(Folder["drop/Angry.dll"], "angry", members: AngryConstructor);
        Dlls.Strategy(Folder["drop/Clash.dll"], "HSJ");
        Dlls.Strategy(Folder["drop/Sound.dll"], "sound");
        var causes = new Dictionary<string, string>
        {
            ["Junk.dll"] = "not a .NET assembly",
            ["Empty.dll"] = "not a .NET assembly",
            ["Needy.dll"] = "its dependency Helper is missing",
            ["Future.dll"] = "built for newer contracts (NearOpt.Contracts 99.0.0)",
            ["Angry.dll"] = "No licence.",
            ["Clash.dll"] = "NearOpt.Methods.Hsj.dll",
        };

        var listed = JsonNode.Parse(Command("plugins", "--json", "--plugins", "drop").Expect(0).Output)!.AsArray();
        var errors = listed
            .Where(entry => (string?)entry!["kind"] == "broken")
            .ToDictionary(entry => Path.GetFileName((string)entry!["origin"]!), entry => (string)entry!["error"]!);
        Assert.That(errors.Keys, Is.EquivalentTo(causes.Keys));
        foreach (var (file, cause) in causes)
            Assert.That(errors[file], Does.Contain(cause));

        Assert.That(Run("sound").Expect(0).Error, Does.Contain("Junk.dll").And.Contain("Clash.dll"));
        Assert.That(Alternatives("sound"), Is.EqualTo(5));
        Assert.That(Run("angry").Expect(1).Error, Does.Match("error: .*Angry.dll.*No licence"));
        Assert.That(Run("needy").Expect(1).Error, Does.Match("error: .*Needy.dll.*Helper is missing"));
    }

    [TestCase("""context.Index < 3 ? 0 : throw new InvalidOperationException("Out of ideas.")""", "", "Out of ideas.")]
    [TestCase("context.Index < 3 ? 0 : double.NaN", "", "NaN")]
    [TestCase("context.Index < 3 ? 0 : double.NaN", ", Independent = true", "NaN")]
    public void A_plugin_that_fails_mid_run_is_named_and_the_results_so_far_are_kept(
        string extra,
        string traits,
        string cause
    )
    {
        Dlls.Strategy(Folder["drop/Tired.dll"], "tired", extra, traits: traits);

        Assert.That(
            Run("tired", "--workers", "2").Expect(1).Error,
            Does.Match($"error: The method 'tired' .*Tired.dll.*{cause}")
        );

        Assert.That(File.ReadLines(Folder["tired/searches.csv"]).Skip(1).Count(), Is.EqualTo(3));
        Assert.That(Alternatives("tired"), Is.Positive);
        Command("verify", "tired").Expect(0);
    }
}
