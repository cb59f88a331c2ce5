using System.IO.Compression;

namespace NearOpt.Formats.Tests;

/// <summary>Files that other tools wrote, compared number for number with HiGHS's reading.</summary>
public sealed class SharedModelTests
{
    // HiGHS drops a coefficient up to this size.
    private const double Tiny = 1e-9;

    [TestCase("energy")]
    [TestCase("netlib")]
    [TestCase("miplib")]
    [TestCase("dialects")]
    public void Real_models_read_as_in_HiGHS(string folder)
    {
        // These are checked below: HiGHS refuses the first, misreads the second, and takes too long over the third.
        string[] apart = ["gurobi_brackets_power.lp", "moi_ranges_constant.mps", "osemosys_simplicity.mps.gz"];
        var files = File.ReadLines(Repository.Shared("models/index.tsv"))
            .Select(line => line.Split('\t'))
            .Where(row =>
                row[0].StartsWith(folder + "/", StringComparison.Ordinal)
                && row[1] != "refuse"
                && !apart.Contains(Path.GetFileName(row[0]))
            )
            .Select(row => Repository.Shared($"models/{row[0]}"))
            .ToList();
        Assert.That(files, Is.Not.Empty);
        foreach (var path in files)
            Compare(path);
    }

    [Test]
    public void A_Gurobi_file_with_brackets_in_names_is_read()
    {
        var model = ModelFile.Read(Repository.Shared("models/dialects/gurobi_brackets_power.lp")).Model;
        Assert.That(
            (model.VariableCount, model.RowCount, model.IsInteger.Count(whole => whole)),
            Is.EqualTo((45, 70, 30))
        );
        Assert.That((model.VariableNames[0], model.Costs[0]), Is.EqualTo(("ngen[0,0]", -4200.0)));
    }

    [Test]
    public void A_JuMP_file_with_ranges_and_repeats_is_read() =>
        Assert.That(
            ModelText.Of(ModelFile.Read(Repository.Shared("models/dialects/moi_ranges_constant.mps")).Model),
            Is.EqualTo(
                "max 1 x + 1 y + 1 z + 2.5 | con1: 1 x in [1, 5] | con2: 1 x in [2, 6]"
                    + " | con3: 1 x in [3, 7] | con4: 2 x in [4, 8]"
                    + " | x in [-inf, inf] | y in [1, 4] int | z in [0, 1] int"
            )
        );

    [Test]
    public void The_largest_model_is_read_whole()
    {
        var model = ModelFile.Read(Repository.Shared("models/energy/osemosys_simplicity.mps.gz")).Model;
        Assert.That(
            (model.VariableCount, model.RowCount, model.Rows.Values.Length),
            Is.EqualTo((493_217, 388_083, 1_022_706))
        );
    }

    [TestCase("dialects/gurobi_quadratic.lp", "min -1 x2 + -3 x3 + 0.1 x2*x2 + 1 x3*x3 + -1 x3*x1 + 1 x1*x1 |")]
    [TestCase("dialects/scip_sos2.lp", "| SOS2: S2 x#0 x#1 x#2 x#3 ")]
    [TestCase("dialects/scip_sos2.lp", " x#98 x#99 x#100")]
    [TestCase("dialects/zimpl_indicator.lp", "| mutCap_1_t: __mutCap_1_r@328 = 1 -> 1 x#2#4 + 1 x#2#3 + 1 x#2#2 + ")]
    [TestCase("dialects/gams_semicontinuous.mps", "| sc2 in [0, 10] | sc2 is 0 or in [2.8, 10]")]
    [TestCase("cases/quadratic_dispatch.lp", "min 1 a*a + 2 b*b |")]
    [TestCase("cases/disc.lp", "min 1 x*x + 1 y*y + 100 |")]
    [TestCase("cases/minimum_size.lp", "| big in [0, 100] | big is 0 or in [40, 100]")]
    [TestCase("cases/scale_economy.lp", "| curve: S2 share_0 share_1 share_2")]
    [TestCase("cases/indicator.lp", "| closed: open = 0 -> 1 shipped in [-inf, 0]")]
    public void Models_that_are_more_than_linear_are_read(string name, string part) =>
        Assert.That(ModelText.Of(ModelFile.Read(Repository.Shared($"models/{name}")).Model), Does.Contain(part));

    [Test]
    public void A_published_solution_has_its_published_quadratic_cost()
    {
        var model = ModelFile.Read(Repository.Shared("models/dialects/gurobi_quadratic.lp")).Model;
        var published = new Dictionary<string, double>
        {
            ["x1"] = 0.5,
            ["x2"] = 5,
            ["x3"] = 1.5,
        };
        var x = model.VariableNames.Select(name => published[name]).ToArray();
        var linear = model.Costs.Zip(x, (cost, value) => cost * value).Sum();
        var quadratic = model.QuadraticCosts.Sum(term => term.Coefficient * x[term.First] * x[term.Second]);
        Assert.That(linear + quadratic, Is.EqualTo(-5.25).Within(1e-12));
    }

    private static void Compare(string path)
    {
        using var folder = new TempFolder();
        var plain = path;
        if (path.EndsWith(".gz", StringComparison.Ordinal))
        {
            plain = folder[Path.GetFileNameWithoutExtension(path)];
            using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
            using var unpacked = File.Create(plain);
            packed.CopyTo(unpacked);
        }
        var ours = ModelFile.Read(path).Model;
        var theirs = HighsReader.Read(plain);
        // HiGHS does not see the constant in GLPK's comment.
        var constant = Path.GetFileName(path) == "osemosys_fast_simplicity.lp.gz" ? 555.124877499984 : theirs.Constant;
        Assert.That(
            (ours.Sense, ours.Constant, ours.VariableCount, ours.RowCount),
            Is.EqualTo((theirs.Sense, constant, theirs.VariableCount, theirs.RowCount)),
            path
        );
        Assert.That(Variables(ours).Except(Variables(theirs)).Take(3), Is.Empty, path);
        Assert.That(
            Entries(ours).Except(Entries(theirs)).Concat(Entries(theirs).Except(Entries(ours))).Take(3),
            Is.Empty,
            path
        );
        Assert.That(
            Enumerable
                .Range(0, ours.RowCount)
                .Where(i => (ours.RowLower[i], ours.RowUpper[i]) != (theirs.RowLower[i], theirs.RowUpper[i])),
            Is.Empty,
            path
        );
    }

    private static IEnumerable<(string, double, double, double, bool)> Variables(LinearModel model) =>
        model.VariableNames.Select(
            (name, j) => (name, model.Costs[j], model.Lower[j], model.Upper[j], model.IsInteger[j])
        );

    private static IEnumerable<(int, string, double)> Entries(LinearModel model) =>
        from i in Enumerable.Range(0, model.RowCount)
        from k in Enumerable.Range(model.Rows.Starts[i], model.Rows.Starts[i + 1] - model.Rows.Starts[i])
        where Math.Abs(model.Rows.Values[k]) > Tiny
        select (i, model.VariableNames[model.Rows.Columns[k]], model.Rows.Values[k]);
}
