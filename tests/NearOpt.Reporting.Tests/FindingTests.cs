namespace NearOpt.Reporting.Tests;

internal sealed class FindingTests
{
    // Each unit of x that y replaces costs 0.04 more, and z is free above its floor.
    private const string Model = "Minimize\n cost: x + 1.04 y\nSubject To\n need: x + y >= 10\n floor: z >= 923\nEnd\n";

    [Test]
    public void An_open_axis_with_a_floor_is_needed()
    {
        using var run = new StoredRun(Model, """ "ranges": true """);
        Assert.That(Line(run, "Needed in every plan"), Does.Match(@">z<.*at.+least.+923\)"));
    }

    [TestCase(""" "curves": true """, "(for +4%)")]
    [TestCase(""" "ranges": true, "alternatives": 0 """, "(within the budget)")]
    public void What_can_be_dropped_comes_with_its_price(string keys, string price)
    {
        using var run = new StoredRun(Model, keys);
        Assert.That(Line(run, "Can be dropped"), Does.Contain(">x<").And.Contain(price).And.Not.Contain(">y<"));
    }

    private static string Line(StoredRun run, string label) =>
        File.ReadLines(run.Report).Single(line => line.StartsWith($"<li><b>{label}", StringComparison.Ordinal));
}
