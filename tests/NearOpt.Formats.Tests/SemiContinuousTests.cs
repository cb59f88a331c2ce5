namespace NearOpt.Formats.Tests;

public sealed class SemiContinuousTests
{
    private const string Continuous = "x in [0, 9] | x is 0 or in [2, 9]";
    private const string Whole = "x in [0, 9] int | x is 0 or in [2, 9]";
    private const string Open = "x is 0 or in [2, inf]";

    [TestCase("2 <= x <= 9\nSemi-Continuous\n x", Continuous)]
    [TestCase("2 <= x <= 9\n\nsemi-continuous\n\nx", Continuous)]
    [TestCase("2 <= x <= 9\nGenerals\n x\nSemis\n x", Whole)]
    [TestCase("x <= 9\nSemi Continuous\nx > 2", Continuous)]
    [TestCase("x <= 9\nSemi Integers\nx >= 2", Whole)]
    [TestCase("0 <= x <= 9\nsemi\n x", "x in [0, 9]")]
    public void In_LP(string text, string expected) =>
        Files.AssertReads($"min\n x\nst\nBounds\n {text}\nEnd", $"min 1 x | {expected}");

    [TestCase(" LO B x 2\n SC B x 9", Continuous)]
    [TestCase(" SC x 9\n LO x 2", Continuous)]
    [TestCase(" LO B x 2\n SI B x 9", Whole)]
    [TestCase(" LI B x 2\n SC B x 9", Whole)]
    [TestCase(" LO B x 2\n SC B x 1e30", Open)]
    [TestCase(" LO B x 2\n SC B x", Open)]
    [TestCase(" LO B x 0\n SC B x 9", "x in [0, 9]")]
    [TestCase(" SI B x 9", "x in [0, 9] int")]
    public void In_MPS(string text, string expected) =>
        Files.AssertReads($"ROWS\n N obj\nCOLUMNS\n x obj 1\nBOUNDS\n{text}\nENDATA", $"min 1 x | {expected}");

    [Test]
    public void A_missing_threshold_gets_a_warning_in_MPS() =>
        Assert.That(
            ModelFile.Read(Repository.Case("no_threshold.mps")).Warnings.Single(),
            Does.Contain("line 11: the semi-continuous variable 'plant' has no lower bound")
        );

    [Test]
    public void A_missing_threshold_gets_a_warning_in_LP() =>
        Files.AssertReads("min\n x\nBounds\n x <= 9\nsemi\n x\nEnd", "min 1 x | x in [0, 9]", "has no lower bound");

    [Test]
    public void Crossed_bounds_leave_only_zero() =>
        Files.AssertReads("min\n x\nBounds\n 2 <= x <= 0\nsemi\n x\nEnd", "min 1 x | x in [0, 0]", "can only be 0");

    [Test]
    public void A_threshold_beside_a_lower_bound_is_refused() =>
        Files.AssertRefused("min\n x\nBounds\n -1 <= x <= 9\nsemi\n x > 2\nEnd", 6, "only one of the two");
}
