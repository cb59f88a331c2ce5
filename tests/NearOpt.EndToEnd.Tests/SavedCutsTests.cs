namespace NearOpt.EndToEnd.Tests;

/// <summary>Cuts are kept in the folder, as a cache.</summary>
internal sealed class SavedCutsTests : Tool
{
    private static readonly string[] Run =
    [
        "run",
        Island,
        "--explore",
        "cap_*",
        "--method",
        "random-vector",
        "--workers",
        "1",
        "--out",
        "out",
    ];

    private static readonly string[] ByCuts = [.. Run, "--set", "resolve=cuts"];

    private string Cuts => Folder["out/planes.bin"];

    [Test]
    public void A_continued_run_adds_to_the_cuts_and_overwrite_removes_them()
    {
        Directory.CreateDirectory(Folder["out"]);
        File.WriteAllText(Cuts, "damaged");

        NearOpt([.. ByCuts, "--alternatives", "3"]).Expect(0);
        var first = File.ReadAllBytes(Cuts);
        NearOpt([.. ByCuts, "--alternatives", "4"]).Expect(0);
        AssertExtends(first, File.ReadAllBytes(Cuts));

        NearOpt([.. Run, "--alternatives", "1", "--set", "resolve=cold", "--overwrite"]).Expect(0);
        Assert.That(Cuts, Does.Not.Exist);
    }

    [Test]
    public void The_runs_of_a_sweep_share_their_cuts()
    {
        NearOpt([.. ByCuts, "--alternatives", "2", "--set", """sweep={"gap":[0.05,0.1]}"""]).Expect(0);

        var files = Directory.GetFiles(Folder["out"], "planes.bin", SearchOption.AllDirectories);
        var cuts = files.Select(File.ReadAllBytes).OrderBy(bytes => bytes.Length).ToList();
        Assert.That(cuts, Has.Count.EqualTo(2));
        AssertExtends(cuts[0], cuts[1]);
    }

    [Test]
    public void The_cuts_of_a_clusters_jobs_are_merged_and_none_is_kept_twice()
    {
        NearOpt([.. ByCuts, "--alternatives", "1"]).Expect(0);
        var own = File.ReadAllBytes(Cuts);
        NearOpt([.. ByCuts[..^3], "out/slices/job", "--set", "resolve=cuts", "--alternatives", "1", "--seed", "2"])
            .Expect(0);
        var ofJob = File.ReadAllBytes(Folder["out/slices/job/planes.bin"]);
        File.AppendAllBytes(Folder["out/slices/job/planes.bin"], own);

        NearOpt([.. ByCuts, "--alternatives", "1", "--set", "patience=99"]).Expect(0);

        var merged = File.ReadAllBytes(Cuts);
        AssertExtends(own, merged);
        Assert.That(merged, Has.Length.AtMost(own.Length + ofJob.Length));
    }

    [Test]
    public void Cuts_that_cannot_be_written_stop_nothing()
    {
        Directory.CreateDirectory(Cuts);

        NearOpt([.. ByCuts, "--alternatives", "2"]).Expect(0);

        Assert.That(Points(), Has.Count.EqualTo(3));
    }

    private static void AssertExtends(byte[] earlier, byte[] later)
    {
        Assert.That(later, Has.Length.GreaterThan(earlier.Length));
        Assert.That(later[..earlier.Length], Is.EqualTo(earlier));
    }
}
