using System.Text.Json.Nodes;

namespace NearOpt.EndToEnd.Tests;

/// <summary><c>solver:library</c>, with a real build of HiGHS that is later than the shipped one.</summary>
internal sealed class HighsLibraryTests : Tool
{
    private const string Variable = "NEAROPT_TEST_HIGHS_LIBRARY";

    private static string Library
    {
        get
        {
            var path = Environment.GetEnvironmentVariable(Variable);
            Repository.Require(File.Exists(path), $"the library of HiGHS 1.15 or later in {Variable}");
            return path!;
        }
    }

    [TestCase("issue-2585.lp", -175.91)]
    [TestCase("issue-2173.mps", -26770.8075489)]
    public void It_solves_what_the_shipped_build_gets_wrong(string name, double optimum)
    {
        var model = Repository.Shared($"models/solver_bugs/{name}");
        NearOpt("run", model, "--out", "out", "--alternatives", "0", "--set", $"solver:library={Library}").Expect(0);

        // The default MIP gap.
        Assert.That((double)Manifest()["optimum"]!, Is.EqualTo(optimum).Within(0.01).Percent);
    }

    [Test]
    public void Its_path_is_relative_to_the_config_and_is_recorded()
    {
        Directory.CreateDirectory(Folder["study"]);
        File.CreateSymbolicLink(Folder["study/later.so"], Library);
        WriteConfig("study/run.json", new() { ["solver"] = new JsonObject { ["library"] = "later.so" } });

        NearOpt("run", "study/run.json", "--out", "out").Expect(0);

        Assert.That((string?)Manifest()["config"]!["solver"]!["library"], Is.EqualTo(Folder["study/later.so"]));
    }

    // OR-Tools links to a library of the same name, and must still get the shipped one.
    [Test]
    public void One_process_can_use_it_before_the_other_solvers()
    {
        JsonArray solvers = [Logging(Library), "scip", "glop", Logging(null)];
        WriteConfig("run.json", new() { ["sweep"] = new JsonObject { ["solver"] = solvers } });

        var result = NearOpt("run", "run.json", "--out", "out").Expect(0);

        var optima = Rows("out/summary.csv").Select(row => (double)Manifest($"out/{row[0]}")["optimum"]!).ToList();
        Assert.That(optima, Has.Count.EqualTo(4).And.All.EqualTo(optima[0]).Within(1e-6).Percent);
        var banners = result
            .Error.Split('\n')
            .Where(line => line.StartsWith("Running HiGHS", StringComparison.Ordinal));
        Assert.That(banners.Distinct().Count(), Is.EqualTo(2));

        static JsonObject Logging(string? library) =>
            new()
            {
                ["library"] = library,
                ["options"] = new JsonObject { ["output_flag"] = true },
            };
    }

    [Test]
    public void A_folder_goes_on_with_it_and_says_so()
    {
        WriteConfig("run.json", []);
        NearOpt("run", "run.json", "--out", "out").Expect(0);
        var before = Work();

        var result = NearOpt(
            "run",
            "run.json",
            "--out",
            "out",
            "--alternatives",
            "3",
            "--set",
            $"solver:library={Library}"
        );

        Assert.That(result.Expect(0).Error, Does.Contain("made with another library of the solver"));
        AssertKept(before);
    }

    [Test]
    public void A_missing_file_is_refused() => AssertRefused("there is no such file");

    [Test]
    public void A_file_that_is_no_library_is_refused()
    {
        Folder.Write("given.so", "text");
        AssertRefused("it cannot be loaded");
    }

    [TestCase("int other() { return 0; }", "it is not HiGHS")]
    [TestCase("long Highs_getSizeofHighsInt() { return 8; } int Highs_versionMajor() { return 1; }", "64-bit")]
    [TestCase("int Highs_getSizeofHighsInt() { return 4; } int Highs_versionMajor() { return 2; }", "HiGHS 2")]
    [TestCase("int Highs_getSizeofHighsInt() { return 4; } int Highs_versionMajor() { return 1; }", "lacks Highs_")]
    public void A_library_that_does_not_fit_is_refused(string code, string cause)
    {
        const string Lifetime = "void *Highs_create() { return 0; } void Highs_destroy() {}";
        Repository.Require(Shell.Find("cc") is not null, "a C compiler");
        Folder.Write("given.c", code.Contains("Highs_", StringComparison.Ordinal) ? code + Lifetime : code);
        Shell.Run(Folder.Root, ["cc", "-shared", "-fPIC", "-o", "given.so", "given.c"]).Expect(0);
        AssertRefused(cause);
    }

    private void AssertRefused(string cause) =>
        Assert.That(
            NearOpt("run", Island, "--set", "solver:library=given.so").Expect(2).Error,
            Does.Contain(Folder["given.so"]).And.Contain(cause)
        );

    private void WriteConfig(string path, JsonObject keys)
    {
        (keys["model"], keys["explore"], keys["method"], keys["alternatives"]) = (Island, "cap_*", "random-vector", 2);
        Folder.Write(path, keys.ToJsonString());
    }
}
