namespace NearOpt.Reporting.Tests;

internal sealed class AxisRangeTests
{
    [TestCase(2, 2, 5, 5, "needed", true)]
    [TestCase(-5, -5, -2, -2, "needed", true)]
    [TestCase(0, 0, 5, 5, "optional", true)]
    [TestCase(-1, -1, 5, 9, "optional", false)]
    [TestCase(0, 0, 0, 0, "never used", true)]
    [TestCase(1e-9, 1e-9, 5, 5, "optional", true)]
    [TestCase(0, 0, 1e-9, 1e-9, "optional", true)]
    [TestCase(2, 2, double.PositiveInfinity, double.PositiveInfinity, "open", true)]
    [TestCase(0, 2, 5, 5, "unproven", false)]
    [TestCase(0, 0, 0, 3, "unproven", false)]
    public void A_mark_claims_only_what_is_proven(
        double floor,
        double min,
        double max,
        double ceiling,
        string words,
        bool isExact
    )
    {
        var range = new AxisRange(new(0, false, min, floor), new(0, true, max, ceiling));
        Assert.That((range.Words, range.IsExact), Is.EqualTo((words, isExact)));
    }
}
