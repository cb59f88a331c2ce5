using System.Diagnostics;

namespace NearOpt.EndToEnd.Tests;

/// <summary>Experiments on a real one-node Slurm, which each test starts in a network namespace of its own.</summary>
internal sealed class SlurmTests : Tool
{
    private Process? cluster;

    [TearDown]
    public void StopCluster()
    {
        cluster?.Kill(entireProcessTree: true);
        cluster?.WaitForExit();
        cluster?.Dispose();
    }

    [Test]
    public void A_sliced_run_equals_a_local_one_after_a_task_is_cancelled()
    {
        StartCluster();
        const string Out = "my 'results' 100%a $HOME";
        WriteConfig(
            """
            "method": "random-vector", "alternatives": 12, "scale": "range",
            "slurm": { "partition": "short", "time": "10:00", "memory": "1G", "slices": 3, "setup": HOLD }
            """
        );
        SubmitAndCancelTaskOne("--out", Out);
        Assert.That((string?)Manifest(Out)["status"], Is.EqualTo("partial"));
        Assert.That(File.ReadAllText(Folder[$"{Out}/slurm/1/merge.log"]), Does.Contain("Submit again"));

        Submit("--out", Out);
        Assert.That(File.ReadAllText(Folder[$"{Out}/slurm/2/search-0.log"]), Does.Contain("Continuing"));
        NearOpt("run", "study.json", "--out", "local").Expect(0);
        Assert.That((string?)Manifest(Out)["status"], Is.EqualTo("complete"));
        Assert.That(Points(Out), Is.EqualTo(Points("local")).Within(1e-6));
        Assert.That(
            Rows($"{Out}/searches.csv").Select(row => row[3]).Take(12),
            Has.All.EqualTo("0"),
            "The merge must not solve what the slices solved."
        );
        Assert.That(
            Directory.GetFileSystemEntries(Folder[Out]).Select(Path.GetFileName),
            Is.EquivalentTo(Directory.GetFileSystemEntries(Folder["local"]).Select(Path.GetFileName).Append("slurm"))
        );
        NearOpt("verify", Out).Expect(0);
        Assert.That(
            OnCluster([.. Command, "submit", "study.json", "--out", Out]).Expect(0).Output,
            Does.Contain("Nothing to submit")
        );
    }

    [Test]
    public void A_sweep_finishes_after_a_task_is_cancelled()
    {
        StartCluster();
        WriteConfig(
            """
            "alternatives": 3, "out": "out", "sweep": { "method": ["spores", "min-max"], "gap": [0.05, 0.1] },
            "slurm": { "setup": HOLD }
            """
        );
        SubmitAndCancelTaskOne();
        Assert.That(
            Rows("out/summary.csv").Select(row => row[3]),
            Is.EqualTo(new[] { "complete", "partial", "complete", "complete" })
        );

        Assert.That(Submit(), Does.Contain("(1 search task)"));
        Assert.That(Rows("out/summary.csv").Select(row => row[3]), Has.Exactly(4).EqualTo("complete"));
        Assert.That(Folder["out/report.html"], Does.Exist);
        NearOpt("verify", "out").Expect(0);

        var refused = OnCluster([
                .. Command,
                "submit",
                "study.json",
                "--alternatives",
                "4",
                "--set",
                "slurm:partition=absent",
            ])
            .Expect(2);
        Assert.That(refused.Error, Does.Contain("sbatch failed").And.Contain("partition"));
    }

    [Test]
    public void A_dry_run_prints_the_scripts_and_writes_nothing()
    {
        WriteConfig(
            """
            "method": "min-max", "alternatives": 40,
            "slurm": { "partition": "long", "time": "2-00:00:00", "memory": "16G", "cpus": 4, "maxRunning": 2 }
            """
        );
        var scripts = NearOpt("submit", "study.json", "--dry-run", "--out", "a'b; rm x").Expect(0).Output;
        foreach (
            var part in new[]
            {
                "--partition=long",
                "--time=2-00:00:00",
                "--mem=16G",
                "--cpus-per-task=4",
                "--array=0-3%2",
                "afterok:",
                "afterany:",
                @"a'\''b; rm x",
            }
        )
            Assert.That(scripts, Does.Contain(part));
        Assert.That(Directory.GetDirectories(Folder.Root), Is.Empty);
    }

    [TestCase("slurm:partition=a; touch x", "slurm:partition")]
    [TestCase("slurm:time=soon", "12:00:00")]
    [TestCase("slurm:options=touch x", "sbatch option")]
    [TestCase("slurm:cpu=2", "Did you mean 'cpus'")]
    public void A_setting_that_is_not_a_plain_value_is_refused(string setting, string message) =>
        Assert.That(NearOpt("submit", Island, "--dry-run", "--set", setting).Expect(2).Error, Does.Contain(message));

    // Task 1 waits for as long as the file "hold" exists.
    private void WriteConfig(string keys)
    {
        File.Copy(Island, Folder["island.lp"]);
        var isHeld = $"[ x$SLURM_ARRAY_TASK_ID = x1 ] && [ -e {Folder["hold"]} ]";
        var hold = $"\"while {isHeld}; do touch {Folder["held"]}; sleep 0.2; done\"";
        var filled = keys.Replace("HOLD", hold, StringComparison.Ordinal);
        Folder.Write("study.json", $$"""{ "model": "island.lp", "explore": "cap_*", {{filled}} }""");
    }

    private void SubmitAndCancelTaskOne(params string[] flags)
    {
        Folder.Write("hold", "");
        var array = OnCluster([.. Command, "submit", "study.json", .. flags])
            .Expect(0)
            .Output.Split("job ")[2]
            .Split(' ')[0];
        Shell.WaitUntil(() => File.Exists(Folder["held"]), "task 1 to start");
        OnCluster("scancel", $"{array}_1").Expect(0);
        WaitForJobs();
        File.Delete(Folder["hold"]);
    }

    private string Submit(params string[] flags)
    {
        var output = OnCluster([.. Command, "submit", "study.json", .. flags]).Expect(0).Output;
        WaitForJobs();
        return output;
    }

    private void WaitForJobs() =>
        Shell.WaitUntil(
            () => OnCluster("squeue", "--noheader").Expect(0).Output.Length == 0,
            "the jobs to end",
            pause: 400
        );

    private void StartCluster()
    {
        Repository.Require(
            Environment.IsPrivilegedProcess
                && File.Exists("/usr/sbin/slurmctld")
                && File.Exists("/usr/sbin/slurmd")
                && Shell.Find("sbatch") is not null,
            "root, and Slurm's daemons and client with munge"
        );
        var script = Path.Combine(Repository.Root, "tests", "NearOpt.EndToEnd.Tests", "slurm-cluster.sh");
        cluster = Shell.Start(Folder.Root, ["unshare", "-n", "bash", script, Folder["cluster"]]);
        Shell.WaitUntil(
            () =>
                cluster.HasExited
                || (
                    File.Exists(Folder["cluster/slurmd.pid"])
                    && OnCluster("sinfo", "--noheader").Output.Contains("idle", StringComparison.Ordinal)
                ),
            "Slurm to start",
            pause: 400
        );
        if (cluster.HasExited)
            Assert.Fail(cluster.Finish().Error);
    }

    private ShellResult OnCluster(params string[] command) =>
        Shell.Run(
            Folder.Root,
            ["nsenter", "-n", "-t", $"{cluster!.Id}", .. command],
            ("SLURM_CONF", Folder["cluster/slurm.conf"])
        );
}
