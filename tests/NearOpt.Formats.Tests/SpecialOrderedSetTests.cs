namespace NearOpt.Formats.Tests;

public sealed class SpecialOrderedSetTests
{
    private const string Objective = "min 1 x + 1 y + 1 z";
    private const string LpHead = "min\n x + y + z\nst\n";
    private const string MpsHead = "ROWS\n N obj\nCOLUMNS\n x obj 1\n y obj 1\n z obj 1\n";

    [TestCase("SOS\n a: S1 :: x : 1 y : 2\n b: S2 :: x : 3 y : -1 z : 2.5", Description = "CPLEX")]
    [TestCase("sos\n\na: S1 :: x:1 y:2\nb: S2 :: x:3 y:1\n z:2", Description = "Gurobi and linopy")]
    [TestCase("SOS\na: S1:: x:1.0 y:2.0\nb: S2:: x:3.0 y:0.0 z:2.0", Description = "JuMP and SCIP")]
    [TestCase("SOS\n\na: S1::\n  x:1\n  y:2\n\nb: S2::\n  x:3\n  y:1\n  z:2", Description = "Pyomo")]
    [TestCase("a: 1.1 x + 1.2 y = S1\nb: 3 x + 0 y + 2 z = S2", Description = "Xpress")]
    public void In_LP(string text) =>
        Files.AssertReads($"{LpHead}{text}\nend", $"{Objective} | a: S1 x y | b: S2 y z x");

    [Test]
    public void PuLP_names_no_set() =>
        Files.AssertReads($"{LpHead}SOS\nS1:: \n x: 1\n y: 2\nS2:: \n z: 1\nEnd", $"{Objective} | : S1 x y | : S2 z");

    [Test]
    public void A_member_may_have_colons_in_its_name() =>
        Files.AssertReads(
            "min\n p(0:00) + p(1:00)\nsos\n s: S1:: p(1:00):1 p(0:00) : 2\nend",
            "min 1 p(0:00) + 1 p(1:00) | s: S1 p(1:00) p(0:00)"
        );

    [TestCase("SOS\n S1 a\n x 1\n y 2\n S2 b\n x 3\n y 1\n z 2", Description = "CPLEX, Gurobi, SCIP and JuMP")]
    [TestCase("SOS\n S1 a\n x 1\n y 2\nSOS\n S2 b\n x 3\n y 1\n z 2", Description = "Pyomo")]
    [TestCase("SOS\n S1 SOS a 1\n a x 1\n a y 2\n S2 SOS b 2\n x:3\n y:1\n z:2")]
    [TestCase("SETS\n S1 a\n S2 b\n a x 1 y 2\n b x 3\n b y 1 z 2")]
    [TestCase("SOS\n S1 a\n x\n y\n S2 b\n y\n z\n x")]
    public void In_MPS(string text) =>
        Files.AssertReads($"{MpsHead}{text}\nENDATA", $"{Objective} | a: S1 x y | b: S2 y z x");

    [Test]
    public void A_variable_may_be_named_like_a_type() =>
        Files.AssertReads(
            "ROWS\n N obj\nCOLUMNS\n S1 obj 1\n S2 obj 1\nSOS\n S1 a\n S2 1\n S1 2\nENDATA",
            "min 1 S1 + 1 S2 | a: S1 S2 S1"
        );

    [Test]
    public void Members_without_weights_may_be_named_like_types() =>
        Assert.That(
            ModelText.Of(ModelFile.Read(Repository.Case("members_like_headings.mps")).Model),
            Does.EndWith("s2 in [0, 1] | set: S1 s1 s2")
        );

    [Test]
    public void A_member_may_be_named_like_any_heading_in_MPS(
        [Values("S2", "s3", "sos", "RHS", "bounds", "pwl", "endata")] string name,
        [Values(" S1 a\n  x\n  #", " S1 a\n #\n x", "S1 a\nx 1\n# 2")] string set
    )
    {
        var file = Files.Read($"{MpsHead} {name} obj 1\nSOS\n{set.Replace("#", name)}\nENDATA");
        Assert.That(file.Model.SpecialOrderedSets.Single().Variables, Is.EquivalentTo([0, 3]));
    }

    [Test]
    public void A_member_may_be_named_like_any_heading_in_LP(
        [Values("S2", "sos", "bin", "bounds", "end")] string name,
        [Values("a: S1:: x:1 #:2", "a: S1::\n#:1\nx:2", "S1::\n x : 1\n # : 2")] string set
    )
    {
        var file = Files.Read($"min\n x + {name}\nSOS\n{set.Replace("#", name)}\nEnd");
        Assert.That(file.Model.SpecialOrderedSets.Single().Variables, Is.EquivalentTo([0, 1]));
    }

    [TestCase(" S1\n  x\n  S2\n S2\n  y\n  z", ": S1 x S2 | : S2 y z")]
    [TestCase(" S2 1\n  x 1\n  S2 2\n S2 2\n  y 1", "1: S2 x S2 | 2: S2 y")]
    public void The_indent_tells_a_head_from_a_member_that_looks_the_same(string text, string sets) =>
        Files.AssertReads($"{MpsHead} S2 obj 1\nSOS\n{text}\nENDATA", $"{Objective} + 1 S2 | {sets}");

    [Test]
    public void A_line_that_may_be_either_is_refused() =>
        Files.AssertRefused($"{MpsHead} S2 obj 1\nSOS\n S1\n x\n S2\n y\nENDATA", 11, "may start a set");

    [Test]
    public void Equal_weights_leave_the_order_of_the_file() =>
        Files.AssertReads($"{LpHead}SOS\n b: S2:: z:1 x:1 y:0\nend", $"{Objective} | b: S2 y z x", "the same weight");

    [TestCase("a: S3:: x:1", "type 3")]
    [TestCase("a: S1:: x:1 x:2", "in the same set twice")]
    [TestCase("a: S1:: x y", "':' and a weight")]
    [TestCase("a: S1:: x:inf", "is infinite")]
    [TestCase("x:1", "'S1::' or 'S2::'")]
    public void Faults_in_LP(string text, string cause) => Files.AssertRefused($"{LpHead}SOS\n {text}\nend", 5, cause);

    [Test]
    public void A_member_needs_a_set_in_MPS() => Files.AssertRefused($"{MpsHead}SOS\n x 1\nENDATA", 8, "'S1 name'");
}
