namespace NearOpt.Formats.Tests;

/// <summary>One objective, in the form that each writer gives it.</summary>
public sealed class QuadraticObjectiveTests
{
    private const string Expected = "min 1 x + 2 y + 3 x*x + -4 x*y + 5 y*y";
    private const string MpsHead = "ROWS\n N obj\nCOLUMNS\n x obj 1\n y obj 2\n";

    [TestCase("obj: x + 2 y + [ 6 x ^2 - 8 x * y + 10 y ^2 ] / 2", Description = "CPLEX and Gurobi")]
    [TestCase("obj: 1 x + 2 y + [ 6 x ^ 2 - 8 x * y + 10 y ^ 2 ]/2", Description = "JuMP")]
    [TestCase("o:\n+1 x\n+2 y\n+ [\n+6 x ^ 2\n-8 x * y\n+10 y ^ 2\n] / 2", Description = "Pyomo")]
    [TestCase("obj:\n\n+1.0 x\n+2.0 y\n+ [\n+6.0 x * x\n-8.0 y * x\n+10.0 y * y\n] / 2", Description = "linopy")]
    [TestCase("x + 2 y + [ 6 x^2 - 8 x * y\n + 10 y^2 ] / 2", Description = "Xpress")]
    [TestCase("[6x^2+10y^2-4x*y-4*y*x]/2+x+2y")]
    [TestCase("x - [ 8 x * y ] /2 + 2 y [ 6 x ^ 2 + 10 y ^ 2 ] / 2 + [ ] / 2")]
    public void In_LP(string objective) => Files.AssertReads($"min\n {objective}\nst\nend", Expected);

    [Test]
    public void Names_may_end_in_brackets_of_their_own() =>
        Files.AssertReads("max\n 7 - [2 p[a,1]*p[b,1]]/2\nend", "max -1 p[a,1]*p[b,1] + 7");

    [Test]
    public void Brackets_without_a_divisor_are_taken_as_written() =>
        Files.AssertReads("min\n x + 2 y + [ 3 x ^ 2 - 4 x * y + 5 y ^ 2 ]\nend", Expected, "lack the usual '/ 2'");

    [TestCase("QUADOBJ\n x x 6\n x y -4\n y y 10")]
    [TestCase("QUADOBJ\n x x 6\n y x -4 y 10")]
    [TestCase("QSECTION obj\n x x 6\n y x -4\n y y 10")]
    [TestCase("QMATRIX\n x x 6\n x y -4\n y x -4\n y y 10")]
    [TestCase("ENDATA\nNAME a\nQMATRIX\n x x 6\n x y -4\n y x -4\n y y 10")]
    public void In_MPS(string section) => Files.AssertReads($"{MpsHead}{section}\nENDATA", Expected);

    [TestCase("QUADOBJ\n x x 6\n x y -4\n y x -4\n y y 10", "lists both triangles", Description = "Pyomo 6.8")]
    [TestCase("QMATRIX\n x x 6\n x y -8\n y y 10", "is not symmetric")]
    public void A_matrix_that_does_not_fit_its_heading_gets_a_warning(string section, string warning) =>
        Files.AssertReads($"{MpsHead}{section}\nENDATA", Expected, warning);

    [TestCase("x y -1\n y x -3", "-4 x*y")]
    [TestCase("x y -2\n y x -2\n z x 1", "-4 x*y + 1 x*z")]
    public void A_pair_in_both_triangles_is_summed_unless_the_whole_matrix_is_there(string entries, string terms) =>
        Files.AssertReads($"{MpsHead}QUADOBJ\n {entries}\nENDATA", $"min 1 x + 2 y + {terms}", "were summed");

    [Test]
    public void A_real_file_with_one_pair_in_both_triangles() =>
        Assert.That(
            ModelText.Of(ModelFile.Read(Repository.Shared("models/solver_bugs/2821-summation.mps")).Model),
            Does.Contain("-2 X0*X1").And.Contain(" 2 X1*X2")
        );

    [TestCase("x ^ 2", "out of place")]
    [TestCase("2 [ x ^ 2 ] / 2", "out of place")]
    [TestCase("[ x ^ 3 ] / 2", "the power 2")]
    [TestCase("[ x ^ 2 ] / 4", "the divisor 2")]
    [TestCase("[ x ^ 2 + y ] / 2", "linear terms outside")]
    [TestCase("[ x * y * z ] / 2", "'+', '-' or ']'")]
    [TestCase("[ inf x ^ 2 ] / 2", "quadratic cost of 'x' is infinite")]
    public void Other_forms_are_refused(string objective, string cause) =>
        Files.AssertRefused($"min\n {objective}\nend", 2, cause);

    [TestCase("QSECTION c\n x x 1", 8, "quadratic rows")]
    [TestCase("QUADOBJ\n x 1", 8, "two variables and a number")]
    [TestCase("ENDATA\nQUADOBJ\n x x 1\nBOUNDS\n UP B x 1", 10, "comes after ENDATA")]
    public void Other_sections_are_refused(string section, int line, string cause) =>
        Files.AssertRefused($"ROWS\n N obj\n G c\nCOLUMNS\n x obj 1\n y obj 2\n{section}\nENDATA", line, cause);
}
