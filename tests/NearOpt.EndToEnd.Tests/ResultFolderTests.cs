namespace NearOpt.EndToEnd.Tests;

/// <summary>What a run may do to a folder, and what <c>verify</c> finds in one.</summary>
internal sealed class ResultFolderTests : Tool
{
    private static readonly string[] Run =
    [
        "run",
        "island.lp",
        "--out",
        "out",
        "--method",
        "min-max",
        "--alternatives",
        "3",
    ];

    [SetUp]
    public void CopyModel() => File.Copy(Island, Folder["island.lp"]);

    [Test]
    public void Another_experiment_is_refused_with_what_differs_and_changes_nothing()
    {
        NearOpt(Run).Expect(0);
        var before = Snapshot();
        Assert.That(
            NearOpt([.. Run, "--gap", "0.2", "--explore", "cap_*", "--seed", "7"]).Expect(2).Error,
            Does.Contain("gap is 0.1 there and 0.2 now")
                .And.Contain("the axes differ")
                .And.Contain("seed")
                .And.Contain("--overwrite")
        );
        File.AppendAllText(Folder["island.lp"], "\\ edited\n");
        Assert.That(NearOpt(Run).Expect(2).Error, Does.Contain("the model file has changed"));
        Assert.That(Snapshot(), Is.EqualTo(before));
        Assert.That(NearOpt("verify", "out").Expect(1).Output, Does.Contain("the model has changed"));
    }

    [Test]
    public void A_run_whose_solutions_were_deleted_is_not_replaced()
    {
        string[] run = ["run", "island.lp", "--out", "out", "--method", "random-vector", "--alternatives"];
        NearOpt([.. run, "4"]).Expect(0);
        Directory.Delete(Folder["out/solutions"], recursive: true);
        Assert.That(NearOpt([.. run, "1"]).Expect(2).Error, Does.Contain("0.sol is missing"));
        Assert.That(Points(), Has.Count.EqualTo(5));
    }

    [Test]
    public void Continuing_with_another_solver_or_build_says_so_and_keeps_the_record()
    {
        string[] run = ["run", "island.lp", "--out", "out", "--method", "random-vector", "--alternatives", "2"];
        NearOpt(run).Expect(0);
        Assert.That(NearOpt([.. run, "--set", "solver:timeLimit=99"]).Expect(0).Error, Does.Not.Contain("warning"));

        var manifest = Manifest();
        manifest["plugins"]!.AsArray().Single(plugin => (string?)plugin!["name"] == "random-vector")!["build"] =
            Guid.Empty;
        manifest["optimumBound"] = 0;
        Folder.Write("out/run.json", manifest.ToJsonString());
        Assert.That(
            NearOpt([.. run, "--set", "solver=glop"]).Expect(0).Error,
            Does.Contain("another build of the method 'random-vector'")
                .And.Contain("with the solver 'highs'")
                .And.Contain("keeps its earlier optimum")
        );
        Assert.That(
            Manifest()["plugins"]!.AsArray().Select(plugin => (string?)plugin!["name"]),
            Is.SupersetOf(new[] { "highs", "glop" })
        );
    }

    [Test]
    public void Overwriting_removes_only_what_a_run_wrote()
    {
        NearOpt(Run).Expect(0);
        string[] own = [Folder.Write("out/notes.txt", "mine"), Folder.Write("out/solutions/best.sol", "mine")];
        NearOpt([.. Run[..^1], "1", "--gap", "0.2", "--overwrite"]).Expect(0);
        Assert.That(own.Select(File.ReadAllText), Has.All.EqualTo("mine"));
        Assert.That(
            Directory.GetFiles(Folder["out/solutions"]).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "0.sol", "1.sol", "best.sol" })
        );
    }

    [TestCase("report.html", "mine")]
    [TestCase("run.json", "{ \"mine\": 1 }")]
    public void A_file_of_the_users_with_a_results_name_is_never_replaced(string name, string text)
    {
        Folder.Write($"out/{name}", text);
        Assert.That(NearOpt([.. Run, "--overwrite"]).Expect(2).Error, Does.Contain(name));
        Assert.That(File.ReadAllText(Folder[$"out/{name}"]), Is.EqualTo(text));
    }

    [Test]
    public void Bad_input_with_overwrite_loses_nothing()
    {
        NearOpt(Run).Expect(0);
        var before = Snapshot();
        NearOpt([.. Run, "--overwrite", "--explore", "cpa_*"]).Expect(2);
        Assert.That(Snapshot(), Is.EqualTo(before));
    }

    [Test]
    public void A_full_disk_and_a_read_only_one_get_a_clear_error_and_lose_nothing()
    {
        Repository.Require(
            OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess,
            "root on Linux, to mount a small disk"
        );
        var command = string.Join(' ', Command.Select(word => $"'{word}'"));
        var run = $"{command} run island.lp --out disk/out --method random-vector";
        var script = $"""
            mkdir disk; mount -t tmpfs -o size=160k none disk
            {run} --alternatives 500; echo "full $?"; cp disk/out/alternatives.csv before.csv
            mount -o remount,ro disk; {run}; echo "read-only $?"
            mount -o remount,rw,size=50m disk; {run} --alternatives 40 > /dev/null; echo "again $?"; cp -r disk/out out
            """;
        var result = Shell.Run(Folder.Root, ["unshare", "-m", "bash", "-c", script]).Expect(0);
        Assert.That(result.Output, Does.Contain("full 2").And.Contain("read-only 2").And.Contain("again 0"));
        Assert.That(result.Error, Does.Contain("No space left").And.Contain("Read-only file system"));
        Assert.That(Rows("before.csv"), Has.Count.GreaterThan(3));
        Assert.That(
            File.ReadAllText(Folder["out/alternatives.csv"]),
            Does.StartWith(File.ReadAllText(Folder["before.csv"]))
        );
        NearOpt("verify", "out").Expect(0);
    }

    [TestCase("solutions/2.sol", "cap_wind ", "cap_wind 9", "solution 2")]
    [TestCase("alternatives.csv", "\n1,", "\n1,9", "solution 1: its objective")]
    [TestCase("run.json", "\"budget\": ", "\"budget\": 9", "the budget does not follow")]
    public void Verify_finds_a_changed_number(string file, string from, string to, string fault)
    {
        NearOpt(Run).Expect(0);
        File.WriteAllText(
            Folder[$"out/{file}"],
            File.ReadAllText(Folder[$"out/{file}"]).Replace(from, to, StringComparison.Ordinal)
        );
        Assert.That(NearOpt("verify", "out").Expect(1).Output, Does.Contain(fault));
    }

    [Test]
    public void A_folder_of_a_later_format_is_refused()
    {
        Folder.Write("out/run.json", "{ \"formatVersion\": 2 }");
        Assert.That(NearOpt("verify", "out").Expect(2).Error, Does.Contain("Update NearOpt"));
    }

    [Test]
    public void Names_stay_text_in_csv_files()
    {
        NearOpt(
                "run",
                "island.lp",
                "--out",
                "out",
                "--method",
                "min-max",
                "--set",
                """explore=[{"name":"=SUM(A1)","sum":"cap_wind"},{"name":"a,\"b\"","sum":"cap_gas"}]"""
            )
            .Expect(0);
        Assert.That(
            File.ReadLines(Folder["out/alternatives.csv"]).First(),
            Is.EqualTo("id,objective,'=SUM(A1),\"a,\"\"b\"\"\"")
        );
        NearOpt("verify", "out").Expect(0);
    }

    private Dictionary<string, string> Snapshot() =>
        Directory
            .GetFiles(Folder["out"], "*", SearchOption.AllDirectories)
            .ToDictionary(file => file, File.ReadAllText);
}
