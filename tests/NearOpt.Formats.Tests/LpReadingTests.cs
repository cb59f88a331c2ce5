namespace NearOpt.Formats.Tests;

public sealed class LpReadingTests
{
    private const string Gurobi = "\\ LP format - for model browsing. Use MPS format to capture full model detail.\n";

    [TestCase("obj: 2x+3.5y-.5z", "2 x + 3.5 y + -0.5 z")]
    [TestCase("obj : - x - - y + - 2 z", "-1 x + 1 y + -2 z")]
    [TestCase("2e1 x + 2 e1 + 1E-2y + 3e", "20 x + 2 e1 + 0.01 y + 3 e")]
    [TestCase("5 + x + 2 x - 1.5", "3 x + 3.5")]
    [TestCase("2 * x + 3*y", "2 x + 3 y")]
    [TestCase("obj:\n\n+2\nx\n-3 y \\ a comment\n+ 7", "2 x + -3 y + 7")]
    [TestCase("flow[(a,b),1:2]+p(2030-01-01T00:00,gas)#3-q", "1 flow[(a,b),1:2] + 1 p(2030-01-01T00:00,gas)#3 + -1 q")]
    [TestCase("a(-b+~r_1+x/y", "1 a( + -1 b + 1 ~r_1 + 1 x/y")]
    [TestCase("2030_cap + 2 2nd + 2nd + infeed + nano", "1 2030_cap + 3 2nd + 1 infeed + 1 nano")]
    [TestCase("gen", "1 gen")]
    [TestCase("end: 2\n bin +\n max", "2 bin + 1 max")]
    public void Objectives(string text, string expected) =>
        Files.AssertReads($"Minimize\n {text}\nSubject To\nEnd", $"min {expected}");

    [TestCase("c: x + y =< 4", "c: 1 x + 1 y in [-inf, 4]")]
    [TestCase("c:x>-4", "c: 1 x in [-4, inf]")]
    [TestCase("c:\n+1 x\n== - 0", "c: 1 x in [0, 0]")]
    [TestCase("x => 1\n - y < 2", ": 1 x in [1, inf] | : -1 y in [-inf, 2]")]
    [TestCase("c: x >= 1 d: y <= 2", "c: 1 x in [1, inf] | d: 1 y in [-inf, 2]")]
    [TestCase("c: x + 2 >= 3", "c: 1 x in [1, inf]")]
    [TestCase("c: x + y + x - y + 0 z >= 3", "c: 2 x in [3, inf]")]
    [TestCase("c: -1 <= x - y <= 5", "c: 1 x + -1 y in [-1, 5]")]
    [TestCase("c: 5 >= 2 x + 1 >= -inf", "c: 2 x in [-inf, 4]")]
    [TestCase("c: 2 <= x\n d: y <= 1e30", "c: 1 x in [2, inf] | d: 1 y in [-inf, inf]")]
    [TestCase("c: >= -1\n d: 0 <= 3\n - x <= 1", "c: 0 in [-1, inf] | d: 0 in [-inf, 3] | : -1 x in [-inf, 1]")]
    [TestCase("c: 2 >= x", "c: 1 x in [-inf, 2]")]
    [TestCase("c: -1 <= 0 <= 1", "c: 0 in [-1, 1]")]
    [TestCase(
        "1: x >= 1\n Link-p-upper: x <= 2\n bounds: x = 1",
        "1: 1 x in [1, inf] | Link-p-upper: 1 x in [-inf, 2] | bounds: 1 x in [1, 1]"
    )]
    [TestCase("st + x >= 1\n gen >= 2", ": 1 st + 1 x in [1, inf] | : 1 gen in [2, inf]")]
    [TestCase(
        "c: x >= 1\nLazy Constraints\n d: x <= 2\nUser Cuts\n e: x <= 3",
        "c: 1 x in [1, inf] | d: 1 x in [-inf, 2] | e: 1 x in [-inf, 3]"
    )]
    public void Rows(string text, string expected) =>
        Files.AssertReads($"min\n x\nst\n {text}\nend", $"min 1 x | {expected}");

    [TestCase("x FREE", "[-inf, inf]")]
    [TestCase("-Infinity <= x <= -2", "[-inf, -2]")]
    [TestCase("x <= -2\n x >= -3", "[-3, -2]")]
    [TestCase("4 >= x >= 1", "[1, 4]")]
    [TestCase("1<=x", "[1, inf]")]
    [TestCase("x = 3", "[3, 3]")]
    [TestCase("x <= 5\n x <= 6", "[0, 6]")]
    [TestCase("-1e20 <= x <= 9.9e19", "[-inf, 9.9E+19]")]
    [TestCase("x >= -1e+100\n x <= +INF", "[-inf, inf]")]
    [TestCase("x <= 7\nGenerals\n x", "[0, 7] int")]
    [TestCase("\nIntegers x", "[0, inf] int")]
    [TestCase("x free\nBinary\n x", "[0, 1] int")]
    [TestCase("x = 1\nbin\n x\ngen\nsemi\nsos", "[1, 1] int")]
    [TestCase("\nBinaries\n x\nBounds\n x <= 0", "[0, 0] int")]
    public void Bounds(string text, string expected) =>
        Files.AssertReads($"min\n x\nst\nbounds\n {text}\nend", $"min 1 x | x in {expected}");

    [TestCase("MAXIMISE obj: x\nSUCH\tTHAT c: x <= 1\nEND")]
    [TestCase("\\ENCODING=ISO-8859-1\n\\Problem name: a\n\nMaximum\n x\ns.t.\n c: x <= 1\nEnd\n\\ the end\n\u001A")]
    [TestCase("  max\n  x\n  subject  to\n  c: x <= 1\n  bounds\n  end")]
    [TestCase("max x\nst c:\u00A0x\u00A0<=\u00A01\nend")]
    [TestCase("max x st c: x <= 1 end")]
    [TestCase("max obj: x + 0 Subject To c: x <= 1 Bounds x >= 0\nEnd")]
    [TestCase("max\n x such that\n c: x <= 1 End")]
    public void Headings(string text) => Files.AssertReads(text, "max 1 x | c: 1 x in [-inf, 1]");

    [Test]
    public void Every_section_may_share_one_line() =>
        Files.AssertReads(
            "min x + 2 gen + y st -x + gen >= 1 c: 0 <= 1 bounds -1 <= x gen <= 4 general gen x bin y end",
            "min 1 x + 2 gen + 1 y | : -1 x + 1 gen in [1, inf] | c: 0 in [-inf, 1]"
                + " | x in [-1, inf] int | gen in [0, 4] int | y in [0, 1] int"
        );

    [TestCase("\\FICO Xpress v9.8.1, Hyper\n", "Integers", "[0, 1]")]
    [TestCase("\\FICO Xpress v9.8.1, Hyper\n", "Generals", "[0, inf]")]
    [TestCase("", "Integers", "[0, inf]")]
    public void Xpress_bounds_its_Integers_by_one_unless_told_otherwise(string head, string heading, string expected) =>
        Files.AssertReads(
            $"{head}min\n x + y + z\nst\nBounds\n y <= 5\n z free\n{heading}\n x y z\nEnd",
            $"min 1 x + 1 y + 1 z | x in {expected} int | y in [0, 5] int | z in [-inf, inf] int"
        );

    [Test]
    public void PuLP_may_list_variables_that_are_named_like_headings() =>
        Files.AssertReads(
            "Minimize\nOBJ: bin + gen\nSubject To\nBounds\n 0 <= gen\nGenerals\ngen\nBinaries\nbin\nEnd",
            "min 1 bin + 1 gen | bin in [0, 1] int | gen in [0, inf] int"
        );

    [Test]
    public void HiGHS_may_have_headings_that_are_named_like_variables() =>
        Files.AssertReads(
            "min\n obj: +1 bin +1 gen\nst\nbounds\nbin\n bin\ngen\n gen\nsemi\nend",
            "min 1 bin + 1 gen | bin in [0, 1] int | gen in [0, inf] int"
        );

    [Test]
    public void Gurobi_ends_names_at_blanks_only() =>
        Files.AssertReads(
            Gurobi
                + "Minimize\n  2nd + 3 north-south + a:b\n"
                + "Subject To\n meet demand: north-south >= 1\nLazy Constraints 2\n c: a:b <= 1\nEnd",
            "min 1 2nd + 3 north-south + 1 a:b | meet demand: 1 north-south in [1, inf] | c: 1 a:b in [-inf, 1]"
        );

    [Test]
    public void CBC_frees_only_the_lower_bound() =>
        Files.AssertReads(
            "min\n x\nst\nbounds\nx <= -1\n x Free\nend",
            "min 1 x | x in [-inf, -1]",
            "line 6: 'x' is declared free after its upper bound"
        );

    [Test]
    public void The_GLPK_constant_adds_to_one_among_the_terms() =>
        Files.AssertReads("min\n x + 1\n\\* constant term = -2.5 *\\\nst\nend", "min 1 x + -1.5");

    [Test]
    public void Unused_variables_are_kept_with_one_warning() =>
        Files.AssertReads(
            "min\n x\nst\nbounds\n y <= 1\nbinary\n z\nend",
            "min 1 x | y in [0, 1] | z in [0, 1] int",
            "line 5: 'y' is in no row and not in the objective, so it was added as an unused variable. "
                + "Check its spelling. (1 more like it.)"
        );
}
