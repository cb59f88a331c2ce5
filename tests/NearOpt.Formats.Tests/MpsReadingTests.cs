namespace NearOpt.Formats.Tests;

public sealed class MpsReadingTests
{
    private const string Rows = "ROWS\n N obj\n G c\n",
        Columns = "COLUMNS\n x obj 1 c 2\n",
        Plain = "min 1 x | c: 2 x in [0, inf]";

    [TestCase(" UP B x 4", "[0, 4]")]
    [TestCase(" up x 4", "[0, 4]")]
    [TestCase(" LO B x -1.5D1", "[-15, inf]")]
    [TestCase(" FX B x -2", "[-2, -2]")]
    [TestCase(" FR x", "[-inf, inf]")]
    [TestCase(" FR B x 0", "[-inf, inf]")]
    [TestCase(" UP B x -1\n MI B x", "[-inf, -1]")]
    [TestCase(" LO B x -1e30\n UP B x Infinity", "[-inf, inf]")]
    [TestCase(" BV B x", "[0, 1] int")]
    [TestCase(" BV x 1", "[0, 1] int")]
    [TestCase(" LI B x 2\n UI B x 10E20", "[2, inf] int")]
    [TestCase(" UP B x 4 $ a comment\n UP B x 4", "[0, 4]")]
    public void Bounds(string text, string expected) =>
        Files.AssertReads($"{Rows}{Columns}BOUNDS\n{text}\nENDATA", $"{Plain} | x in {expected}");

    [TestCase("G", "3", "[10, 13]")]
    [TestCase("G", "-3", "[10, 13]")]
    [TestCase("L", "3", "[7, 10]")]
    [TestCase("L", "-3", "[7, 10]")]
    [TestCase("E", "3", "[10, 13]")]
    [TestCase("E", "-3", "[7, 10]")]
    [TestCase("L", "0", "[10, 10]")]
    [TestCase("E", "-1e30", "[-inf, 10]")]
    public void Ranges(string type, string range, string expected) =>
        Files.AssertReads(
            $"ROWS\n N obj\n {type} c\n{Columns}RANGES\n R c {range}\nRHS\n c 10\nENDATA",
            $"min 1 x | c: 2 x in {expected}"
        );

    [TestCase("OBJSENSE\n    MAX\nNAME a\n", "max")]
    [TestCase("NAME a b\nobjsense maximize\n", "max")]
    [TestCase("NAME\nOBJSENSE\nMAX\n", "max")]
    [TestCase("*SENSE:Maximize\nNAME\nOBJSENSE\n MAX\n", "max")]
    [TestCase("*SENSE:Minimize\n* we maximize welfare\nNAME\n", "min")]
    public void Senses(string head, string expected) =>
        Files.AssertReads($"{head}{Rows}{Columns}ENDATA", $"{expected} 1 x | c: 2 x in [0, inf]");

    [Test]
    public void The_constant_is_minus_the_right_hand_side_of_the_objective() =>
        Files.AssertReads($"{Rows}{Columns}RHS\n *rhs* obj -7 c 1\nENDATA", "min 1 x + 7 | c: 2 x in [1, inf]");

    [Test]
    public void Data_need_no_indent_and_may_be_named_like_headings() =>
        Files.AssertReads(
            "NAME\nROWS\nN\tobj\nG\tROWS\nCOLUMNS\nNAME\tobj\t1\nBOUNDS\tROWS\t2\nRHS\nRHS\tROWS\t3\nENDATA",
            "min 1 NAME | ROWS: 2 BOUNDS in [3, inf]"
        );

    [Test]
    public void A_dollar_starts_a_comment_unless_it_starts_a_row_name() =>
        Files.AssertReads(
            "ROWS\n N obj $ cost\n G $c\nCOLUMNS\n x obj 1 $c 2\n y obj 3 $ empty column\nENDATA",
            "min 1 x + 3 y | $c: 2 x in [0, inf]"
        );

    [TestCase("* so it is")]
    [TestCase("*so")]
    [TestCase("$ so it is")]
    public void A_comment_may_end_any_line_of_data(string comment) =>
        Files.AssertReads(
            $"""
            OBJSENSE * which way
             MAX * profit
            ROWS * two
             N obj {comment}
             G *c {comment}
            COLUMNS
             M 'MARKER' 'INTORG' {comment}
             x obj 1 *c 2 {comment}
             y obj 3 {comment}
            RHS
             *c 4 {comment}
            BOUNDS
             UP x 5 {comment}
             FR y {comment}
            ENDATA
            """,
            "max 1 x + 3 y | *c: 2 x in [4, inf] | x in [0, 5] int | y in [-inf, inf] int"
        );

    [Test]
    public void A_comment_may_end_a_fixed_line() =>
        Files.AssertReads(
            """
            ROWS
             N  obj       * the cost
            COLUMNS
                A * B     obj       1 * near the number
                my y      obj       2              * in the next field
            ENDATA
            """,
            "min 1 A * B + 2 my y"
        );

    [Test]
    public void Lazy_rows_are_rows() => Files.AssertReads($"ROWS\n N obj\nLAZYCONS\n G c\n{Columns}ENDATA", Plain);

    [Test]
    public void Only_a_marked_integer_without_any_bound_is_binary() =>
        Files.AssertReads(
            "ROWS\n N obj\nCOLUMNS\n M 'MARKER' 'INTORG'\n a obj 1\n b obj 1\n M 'MARKER' 'INTEND'\n c obj 1\n"
                + "BOUNDS\n LO B b 0\nENDATA",
            "min 1 a + 1 b + 1 c | a in [0, 1] int | b in [0, inf] int",
            "line 5: the integer variable 'a' has no bounds"
        );

    [TestCase("", "min 1 x", "'other'")]
    [TestCase("OBJNAME\n other\n", "min 5 x + -3", "'obj'")]
    public void One_N_row_is_the_objective(string head, string expected, string dropped) =>
        Files.AssertReads(
            $"{head}ROWS\n N obj\n N other\nCOLUMNS\n x obj 1 other 5\nRHS\n R other 3\nENDATA",
            expected,
            $"the N row {dropped}"
        );

    [TestCase(" x c 3\n", "min 1 x | c: 5 x in [0, inf]", "more than one entry in row 'c'")]
    [TestCase(" x obj 3\n", "min 4 x | c: 2 x in [0, inf]", "more than one entry in row 'obj'")]
    [TestCase("RHS\n A c 1\n B obj 2\n", "min 1 x + -2 | c: 2 x in [1, inf]", "line 8: RHS has a second set, 'B'")]
    [TestCase("RHS\n A c 1\n A c 2\n", "min 1 x | c: 2 x in [1, inf]", "line 8: row 'c' is given a second value")]
    [TestCase("BOUNDS\n UP B x 1\n UP B x 2\n", Plain + " | x in [0, 1]", "line 8: 'x' already has another bound")]
    [TestCase("BOUNDS\n UP B y 1\n", Plain + " | y in [0, 1]", "line 7: 'y' is in no row")]
    [TestCase("ENDATA\nIMPORTANCES\nx 2\n", Plain, "line 7: the text after ENDATA was ignored")]
    public void What_solvers_disagree_on_gets_a_warning(string tail, string expected, string warning) =>
        Files.AssertReads($"{Rows}{Columns}{tail}ENDATA", expected, warning);

    [Test]
    public void A_maximisation_from_GAMS_is_read_as_written() =>
        Files.AssertReads(
            $"NAME Convert\n* original model was maximizing\n{Rows}{Columns}ENDATA",
            Plain,
            "line 2: GAMS wrote this maximisation as a minimisation"
        );

    [Test]
    public void Fixed_columns_are_found_from_the_last_line_that_needs_them() =>
        Files.AssertReads(
            """
            ROWS
             N  obj
            COLUMNS
                MARKER    'MARKER'                 'INTORG'
                x         obj                  1
            BOUNDS
             UP SET 1     x                    4
            ENDATA
            """,
            "min 1 x | x in [0, 4] int"
        );
}
