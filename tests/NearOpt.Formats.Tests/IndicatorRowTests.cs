namespace NearOpt.Formats.Tests;

public sealed class IndicatorRowTests
{
    private const string Model = "min 1 x + 1 b | d: 1 x in [1, inf] | b in [0, 1] int";
    private const string MpsHead =
        "ROWS\n N obj\n L c\n G d\nCOLUMNS\n x obj 1 c 2\n x d 1\n b obj 1\nRHS\n R c 5 d 1\nBOUNDS\n BV B b\n";

    [TestCase("c: b = 1 -> 2 x <= 5", "c: b = 1 -> 2 x in [-inf, 5]")]
    [TestCase("c: b=0->x+b>=-5", "c: b = 0 -> 1 x + 1 b in [-5, inf]")]
    [TestCase("c:\n b = 1\n -> + 2 + x\n = 5", "c: b = 1 -> 1 x in [3, 3]")]
    [TestCase("b = 1 -> 1 <= x <= 2", ": b = 1 -> 1 x in [1, 2]")]
    [TestCase("General Constraints\n c: b = 1 -> x <= 5\nst", "c: b = 1 -> 1 x in [-inf, 5]")]
    public void In_LP(string row, string expected) =>
        Files.AssertReads($"min\n x + b\nst\n{row}\n d: x >= 1\nbinary\n b\nend", $"{Model} | {expected}");

    [Test]
    public void In_MPS([Values(0, 1)] int value) =>
        Files.AssertReads(
            $"{MpsHead}INDICATORS\n IF c b {value}\nENDATA",
            $"{Model} | c: b = {value} -> 2 x in [-inf, 5]"
        );

    [TestCase("c: b = 2 -> x <= 1", "the value 0 or 1")]
    [TestCase("c: x = 1 -> b <= 0", "'x' switches an indicator row, but is not binary")]
    [TestCase("c: b + x = 1 -> x <= 1", "not one variable")]
    [TestCase("c: b >= 1 -> x <= 1", "does not follow a condition")]
    [TestCase("c: b -> x <= 1", "does not follow a condition")]
    [TestCase("c: b = 1 <- x <= 1", "are not supported")]
    [TestCase("c: b = 1 -> [ x ^ 2 ] <= 1", "quadratic rows")]
    public void Faults_in_LP(string row, string cause) =>
        Files.AssertRefused($"min\n x + b\nst\n {row}\nbinary\n b\nend", 4, cause);

    [TestCase(" IF d b 1\n IF d b 0", "already has an indicator")]
    [TestCase(" IF d b 1\n IF obj b 1", "cannot have an indicator")]
    [TestCase(" IF d b 1\n IF c q 1", "'q' switches an indicator row, but is not binary")]
    [TestCase(" IF d b 1\n IF c b", "IF, a row")]
    public void Faults_in_MPS(string text, string cause) =>
        Files.AssertRefused($"{MpsHead}INDICATORS\n{text}\nENDATA", 15, cause);

    [Test]
    public void Every_addition_fits_the_fixed_columns() =>
        Files.AssertReads(
            """
            ROWS
             N  obj
             L  my row
            COLUMNS
                my x      my row               2
                my b      obj                  1
            BOUNDS
             BV B         my b
             LO B         my x                 3
             SC B         my x                 9
            SOS
             S1 my set
                my b                           1
                my x      2
            QUADOBJ
                my x      my x                 2
            INDICATORS
             IF my row    my b                 1
            ENDATA
            """,
            "min 1 my b + 1 my x*my x | my x in [0, 9] | my b in [0, 1] int | my x is 0 or in [3, 9]"
                + " | my set: S1 my b my x | my row: my b = 1 -> 2 my x in [-inf, 0]"
        );
}
