using System.Text.Json.Nodes;

namespace NearOpt.Contracts.Tests.DropIn;

internal sealed class PlaceTests : CommandFixture
{
    [TestCase("tool/plugins", TestName = "Beside_the_tool")]
    [TestCase(".home/plugins", TestName = "In_the_per_user_folder")]
    [TestCase("study/mine", TestName = "Named_in_the_config")]
    [TestCase("flag", TestName = "Named_on_the_command_line")]
    public void A_lone_dll_and_a_folder_with_dependencies_both_run(string place)
    {
        if (place == "tool/plugins")
        {
            Dlls.CopyFolder(Path.GetDirectoryName(Tool)!, Folder["tool"]);
            Tool = Folder["tool/nearopt.dll"];
        }
        Dlls.Strategy(Folder[$"{place}/Lone.dll"], "lone");
        Dlls.WithHelper(Folder[place], "foldered");
        Folder.Write(
            "study/config.json",
            new JsonObject
            {
                ["model"] = Island,
                ["explore"] = "cap_*",
                ["alternatives"] = 2,
                ["plugins"] = place == "study/mine" ? new JsonArray("mine") : null,
                ["sweep"] = new JsonObject { ["method"] = new JsonArray("lone", "foldered") },
            }.ToJsonString()
        );

        string[] flags = place == "flag" ? ["--plugins", place] : [];
        var run = Command(["run", "study/config.json", "--out", "out", .. flags]).Expect(0);

        Assert.That(run.Error, Does.Not.Contain("left out"));
        Assert.That((Alternatives("out/method-lone"), Alternatives("out/method-foldered")), Is.EqualTo((2, 2)));
    }

    [Test]
    public void The_list_shows_options_with_defaults_and_descriptions()
    {
        var dll = Dlls.Strategy(
            Folder["drop/Tuned.dll"],
            "tuned",
            members: """
            public sealed class Options
            {
                [System.ComponentModel.Description("How hard to push.")]
                public double PushFactor { get; init; } = 2.5;
            }
            public Rule(Options options) { }
            """
        );

        Assert.That(
            Command("plugins", "--plugins", "drop").Expect(0).Output.ReplaceLineEndings("\n"),
            Does.Contain(
                $"""
                method tuned: For a test.
                    pushFactor (number; default 2.5): How hard to push.
                    from {dll}
                """
            )
        );
        Assert.That(
            Run("tuned", "--set", "method:pushFactr=1").Expect(2).Error,
            Does.Contain("Did you mean 'pushFactor'?")
        );
    }
}
