namespace NearOpt.Formats.Tests;

public sealed class MpsRefusalTests
{
    [TestCase(" y c 1\n y d 1", "row 'd' is not declared")]
    [TestCase(" y c 1\n y obj 1,5", "'1,5' has a decimal comma")]
    [TestCase(" y c 1\n y obj nan", "(NaN)")]
    [TestCase(" y c 1\n y obj -inf", "is infinite")]
    [TestCase(" y c 1\n y obj 1 c", "a missing field")]
    [TestCase(" y c 1\n my name obj 1", "a space in a name")]
    [TestCase(" y c 1\n M 'MARKER' 'INTBEG'", "'INTORG' or 'INTEND'")]
    [TestCase(" y c 1\n S2 SET 'MARKER' 'SOSORG'", "SOS constraints")]
    [TestCase(" y c 1\nBOUNDZ", "'BOUNDZ' is not a section")]
    [TestCase(" y c 1\nCSECTION k 0.0 QUAD", "conic constraints")]
    [TestCase("RHS\n R d 1", "row 'd' is not declared")]
    [TestCase("RHS\n R c 1e30", "infinite right-hand side")]
    [TestCase("RANGES\n R c NaN", "(NaN)")]
    [TestCase("BOUNDS\n UP B x -1", "negative upper bound and no lower bound")]
    [TestCase("BOUNDS\n UP B x", "the UP bound of 'x' has no value")]
    [TestCase("BOUNDS\n LO x", "the LO bound of 'x' has no value")]
    [TestCase("BOUNDS\n UP x many", "expected a number, but found 'many'")]
    [TestCase("RHS\n R c", "row 'c' is given no value")]
    [TestCase("RANGES\n R obj 1 c", "row 'c' is given no value")]
    [TestCase("BOUNDS\n XX B x 1", "a bound type")]
    [TestCase("QCMATRIX c\n x x 1", "quadratic rows")]
    [TestCase("GENCONS\n MAX g", "general constraints")]
    [TestCase("PWLOBJ\n x 0 0", "piecewise-linear")]
    [TestCase("ENDATA\nQCMATRIX c", "quadratic rows")]
    [TestCase("ENDATA\nBOUNDS", "comes after ENDATA")]
    public void After_the_first_column(string text, string cause) =>
        Files.AssertRefused($"ROWS\n N obj\n G c\nCOLUMNS\n x obj 1\n{text}\nENDATA", 7, cause);

    [TestCase("NAME\nROWS\n N a 2 1 0 0", 3, "multiple objectives")]
    [TestCase("ROWS\n N a\n L a", 3, "declared twice")]
    [TestCase("ROWS\n N a\n Q b", 3, "a row type")]
    [TestCase("NAME\nOBJSENSE\n UP", 3, "Write MIN or MAX")]
    [TestCase("OBJNAME b\nROWS\n N a\nCOLUMNS\n x a 1\nENDATA", 6, "OBJNAME names 'b'")]
    [TestCase("ROWS\n N a\nCOLUMNS\n x a 1\n", 4, "truncated")]
    [TestCase("ROWS\n N a\nCOLUMNS\nENDATA", 4, "no variables")]
    [TestCase("ROWS\n N a\nCOLUMNS\n 101 a 1\nBOUNDS\n UP B 101\nENDATA", 6, "the UP bound of '101' has no value")]
    public void Whole_files(string text, int line, string cause) => Files.AssertRefused(text, line, cause);

    [TestCase("    MIX 1     NEED B             1.0", "row 'NEED B' is not declared")]
    [TestCase("    MIX 1     NEED\u00A0A             1.0", "row 'NEED<U+00A0>A' is not declared")]
    [TestCase("    MIXTURE 10 NEED A            1.0", "does not fit the columns of fixed MPS")]
    public void A_fixed_file_gets_the_error_of_the_fixed_layout(string line, string cause) =>
        Files.AssertRefused($"ROWS\n N  COST\n G  NEED A\nCOLUMNS\n{line}\nENDATA", 5, cause);
}
