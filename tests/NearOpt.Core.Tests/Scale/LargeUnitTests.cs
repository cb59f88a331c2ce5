namespace NearOpt.Core.Tests;

/// <summary>A MILP has the same answers in watts as in gigawatts.</summary>
internal sealed class LargeUnitTests
{
    private const double Giga = 1e9;

    private const string WithBinaries = """
        Minimize
         obj: 1e9 w1 + 1.8e9 w2 + 3.2e9 w3 + 0.03 g1 + 0.03 g2 + 10 shed1 + 10 shed2
        Subject To
         one: w0 + w1 + w2 + w3 = 1
         size: cap - 4e9 w1 - 9e9 w2 - 2e10 w3 = 0
         c1: g1 - 0.9 cap <= 0
         c2: g2 - 0.5 cap <= 0
         d1: g1 + shed1 = 7e9
         d2: g2 + shed2 = 6e9
         piece: p0 + p1 + p2 = 1
         in0: w0 - p0 <= 0
         in1: w1 - p0 - p1 <= 0
         in2: w2 - p1 - p2 <= 0
         in3: w3 - p2 <= 0
        Binaries
         p0 p1 p2
        End
        """;

    [Test]
    public void A_cost_curve_in_watts_has_its_optimum_range_and_plans(
        [Values] bool hasBinaries,
        [ValueSource(typeof(Solved), nameof(Solved.MilpSolvers))] string solver
    )
    {
        var model = hasBinaries ? TestRun.Parse(WithBinaries) : TestRun.Case("curve_in_watts.lp");
        using var solved = new Solved(model, new() { Solver = solver, Explore = ["cap"] });

        Assert.That(solved.Optimum.Value, Is.EqualTo(2571818181.8).Within(0.01).Percent);
        Assert.That(solved.Ends(), Is.EqualTo(new[] { 11.94706 * Giga, 14.02071 * Giga }).Within(0.02).Percent);
        Assert.That(solved.Region.Search([-1]).Solution!.Point[0], Is.EqualTo(14.02071 * Giga).Within(0.02).Percent);
    }

    [Test]
    public void Bounds_that_stand_for_infinity_cause_no_scaling()
    {
        var model = TestRun.Parse("Minimize\n x + y\nSubject To\n x + y >= 5\nBounds\n x <= 1e10\n y <= 1e10\nEnd");

        Assert.That(Scaling.IfNeeded(model), Is.Null);
    }

    [TestCase("investment")]
    [TestCase("large")]
    public void Real_models_are_left_as_they_are(string folder)
    {
        var files = Directory.GetFiles(Repository.Shared($"models/{folder}"), "*.gz");

        Assert.That(files.Where(file => Scaling.IfNeeded(Formats.ModelFile.Read(file).Model) is not null), Is.Empty);
    }
}
