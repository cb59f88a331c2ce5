using System.Runtime.Versioning;

namespace NearOpt.EndToEnd.Tests;

/// <summary>Sites that differ from Slurm's defaults, played by scripts that note how they are called.</summary>
[Platform(Exclude = "Win")]
[UnsupportedOSPlatform("windows")]
internal sealed class SlurmSiteTests : Tool
{
    private const string SixSeeds = """sweep={"seed":[1,2,3,4,5,6]}""";

    [SetUp]
    public void InstallCommands()
    {
        Directory.CreateDirectory(Folder["bin"]);
        Install("sbatch", """echo "$(grep -c ^sbatch calls)00;north" """);
        Install("squeue", """case "$*" in *--clusters=north*) printf 'CLUSTER: north\n300\n';; esac""");
        Install("scancel", "");
        Install("scontrol", "echo 'MaxArraySize            = 1001'");
    }

    [Test]
    public void Later_jobs_go_to_the_cluster_that_took_the_first()
    {
        Assert.That(Submit().Expect(0).Output, Does.Contain("job 100 on north (optimum)"));

        Assert.That(Calls("sbatch")[0], Does.Not.Contain("--clusters"));
        Assert.That(Calls("sbatch")[1], Does.Contain("--dependency=afterok:100 ").And.Contain("--clusters=north"));
        Assert.That(Calls("sbatch")[2], Does.Contain("--dependency=afterany:200 ").And.Contain("--clusters=north"));
    }

    [Test]
    public void Jobs_that_are_active_on_another_cluster_are_waited_for()
    {
        Submit().Expect(0);

        Assert.That(Submit("--overwrite").Expect(2).Error, Does.Contain("300 on north"));
        Submit().Expect(0);
        Assert.That(Calls("sbatch")[3], Does.Contain("--dependency=afterany:300 ").And.Contain("--clusters=north"));
    }

    [Test]
    public void A_refused_submission_is_cancelled_on_its_cluster()
    {
        Install("sbatch", """[ "$(grep -c ^sbatch calls)" = 1 ] && echo '100;north'""");

        Submit().Expect(2);

        Assert.That(Calls("scancel"), Is.EqualTo(new[] { "scancel --clusters=north 100" }));
    }

    [TestCase("MaxArraySize = 4", "--array=0-3")]
    [TestCase("MaxArraySize = 5\\nSchedulerParameters = defer,max_array_tasks=2", "--array=0-1")]
    [TestCase("no such line", "--array=0-5")]
    public void The_array_fits_the_site(string config, string array)
    {
        Install("scontrol", $"printf '{config}\\n'");

        Assert.That(Submit("--set", SixSeeds, "--dry-run").Expect(0).Output, Does.Contain(array + "\n"));
    }

    [TestCase("--clusters=south,west")]
    [TestCase("-M south,west")]
    public void The_array_fits_each_cluster_that_the_config_names(string option)
    {
        Install("scontrol", """case "$1" in *=west) echo 'MaxArraySize = 3';; *) echo 'MaxArraySize = 9';; esac""");

        var scripts = Submit("--set", SixSeeds, "--set", $"slurm:options={option}", "--dry-run").Expect(0).Output;

        Assert.That(scripts, Does.Contain("--array=0-2\n"));
    }

    [TestCase(2)]
    [TestCase(0)]
    public void A_short_array_or_none_still_does_every_task(int longest)
    {
        Install("scontrol", $"echo 'MaxArraySize = {longest}'");
        Submit("--set", """sweep={"seed":[1,2,3]}""").Expect(0);

        RunJobs("out/slurm/1", elements: Math.Max(1, longest));

        var isArray = File.ReadAllText(Folder["out/slurm/1/search.sh"]).Contains("--array", StringComparison.Ordinal);
        Assert.That(isArray, Is.EqualTo(longest > 0));
        Assert.That(Rows("out/summary.csv").Select(row => row[2]), Has.Exactly(3).EqualTo("complete"));
    }

    [Test]
    public void A_key_added_to_a_sweep_queues_only_the_new_runs()
    {
        NearOpt(["run", .. Study("--set", """sweep={"gap":[0.1]}""")]).Expect(0);

        Assert.That(Submit("--set", """sweep={"gap":[0.1],"seed":[1,2]}""").Output, Does.Contain("(1 search task)"));
        RunJobs("out/slurm/1", elements: 1);

        Assert.That(Rows("out/summary.csv").Select(row => row[0]), Is.EqualTo(new[] { "gap-0.1", "gap-0.1_seed-2" }));
    }

    [Test]
    public void Slices_merge_into_the_run_that_one_process_makes()
    {
        string[] flags = ["--set", "alternatives=4", "--set", "slurm:slices=2"];
        Submit(flags).Expect(0);

        RunJobs("out/slurm/1", elements: 2);

        NearOpt(["run", .. Study([.. flags, "--set", "out=local"])]).Expect(0);
        Assert.That(Points(), Is.EqualTo(Points("local")).Within(1e-6));
        Assert.That(Rows("out/searches.csv").Take(4).Select(row => row[3]), Has.All.EqualTo("0"), "Seconds to solve");
        Assert.That(Folder["out/slices"], Does.Not.Exist);
    }

    private static string[] Study(params string[] flags) =>
        [Island, "--explore", "cap_*", "--method", "random-vector", "--alternatives", "1", "--out", "out", .. flags];

    private void Install(string name, string body)
    {
        var path = Folder.Write($"bin/{name}", $"#!/bin/sh\necho \"{name} $*\" >> calls\n{body}\n");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    private List<string> Calls(string name) =>
        [.. File.ReadLines(Folder["calls"]).Where(line => line.StartsWith(name, StringComparison.Ordinal))];

    private ShellResult Submit(params string[] flags)
    {
        var path = $"{Folder["bin"]}:{Environment.GetEnvironmentVariable("PATH")}";
        return Shell.Run(Folder.Root, [.. Command, "submit", .. Study(flags)], ("PATH", path));
    }

    private void RunJobs(string submission, int elements)
    {
        Shell.Run(Folder.Root, ["bash", $"{submission}/optimum.sh"]).Expect(0);
        for (var element = 0; element < elements; element++)
            Shell
                .Run(Folder.Root, ["bash", $"{submission}/search.sh"], ("SLURM_ARRAY_TASK_ID", $"{element}"))
                .Expect(0);
        Shell.Run(Folder.Root, ["bash", $"{submission}/merge.sh"]).Expect(0);
    }
}
