namespace NearOpt.Formats.Tests;

/// <summary>The small models under <c>tests/cases</c>.</summary>
public sealed class CaseTests
{
    [TestCase("triangle.lp", "CPLEX LP", "min 1 x + 2 y | demand: 1 x + 1 y in [10, inf]")]
    [TestCase("negative_optimum.lp", "CPLEX LP", "min 1 x + 2 y + -20 | demand: 1 x + 1 y in [10, inf]")]
    [TestCase("glpk_constant.lp", "CPLEX LP", "min 1 x + 2 y + 100 | demand: 1 x + 1 y in [10, inf]")]
    [TestCase("square.lp", "CPLEX LP", "max 1 x1 + 1 x2 | x1 in [0, 1] | x2 in [0, 1]")]
    [TestCase(
        "awkward_names.lp",
        "CPLEX LP",
        "min 3 cap[wind,2030] + 4 2_storey + 1 inflow + 2 e1"
            + " | need[a]: 1 cap[wind,2030] + 1 2_storey in [5, inf] | water: 1 inflow + 1 e1 in [2, inf]"
    )]
    [TestCase("objsense_one_line.mps", "free MPS", "max 3 x + 2 y | hours: 1 x + 1 y in [-inf, 4]")]
    [TestCase(
        "blank_name_fields.mps",
        "fixed MPS",
        "min 2 MIX 1 + 3 MIX 2 | NEED A: 1 MIX 1 in [1, inf] | NEED B: 1 MIX 1 + 2 MIX 2 in [5, inf]"
    )]
    [TestCase("one_line.lp", "CPLEX LP", "min 1 x + 2 y | need: 1 x + 1 y in [10, inf] | x in [0, 6]")]
    [TestCase("trailing_comment.mps", "free MPS", "min 1 x + 2 y | need: 1 x + 1 y in [10, inf]")]
    public void A_case_is_read_exactly(string name, string format, string expected)
    {
        var file = ModelFile.Read(Repository.Case(name));
        Assert.That((file.Format, ModelText.Of(file.Model)), Is.EqualTo((format, expected)));
        Assert.That(file.Warnings, Is.Empty);
    }

    [TestCase("not_cplex_format.lp", "line 1: this looks like the lp_solve language")]
    [TestCase("digit_names.lp", "line 2: expected a variable, but found '101'. LP cannot have names that read as")]
    [TestCase("bound_without_value.mps", "line 11: the FX bound of 'x' has no value")]
    public void A_case_is_refused_for_its_real_cause(string name, string cause) =>
        Assert.That(Files.Refusal(() => ModelFile.Read(Repository.Case(name))), Does.Contain(cause));

    [Test]
    public void A_variable_that_is_only_squared_gets_no_warning() =>
        Assert.That(ModelFile.Read(Repository.Case("only_squared.mps")).Warnings, Is.Empty);

    [TestCase("ROWS\n N obj\nCOLUMNS\n x obj 1\nQUADOBJ\n z z 2\nENDATA")]
    [TestCase("ROWS\n N obj\n L c\nCOLUMNS\n x c 1\nBOUNDS\n BV B z\nINDICATORS\n IF c z 1\nENDATA")]
    [TestCase("min\n x\nBounds\n z <= 1\nSOS\n a: S1:: x:1 z:2\nEnd")]
    [TestCase("min\n x\nBounds\n z <= 1\nLazy Constraints\n c: x + z >= 1\nEnd")]
    [TestCase("min\n x\nBinaries\n z\nGeneral Constraints\n c: z = 1 -> x >= 1\nEnd")]
    public void A_variable_that_a_later_section_uses_gets_no_warning(string text) =>
        Assert.That(Files.Read(text).Warnings, Is.Empty);

    [Test]
    public void A_row_may_be_named_like_a_heading_in_a_file_without_indents() =>
        Files.AssertReads(
            "ROWS\nN obj\nG ranges\nCOLUMNS\nx obj 1 ranges 1\nRHS\nranges 5\nENDATA",
            "min 1 x | ranges: 1 x in [5, inf]"
        );

    [Test]
    public void The_advice_on_the_sense_holds_whether_or_not_the_costs_are_negated() =>
        Assert.That(
            Files.Refusal(() => Files.Read("*SENSE:Maximize\nROWS\n N obj\nCOLUMNS\n w obj 0\n x obj -3\nENDATA")),
            Does.Contain("cost of -3 for 'x'")
                .And.Contain("if they differ, sense=min")
                .And.Contain("with_objsense=True")
        );

    [Test]
    public void A_sense_that_is_only_in_a_comment_must_be_confirmed()
    {
        var path = Repository.Case("sense_in_comment.mps");
        Assert.That(
            Files.Refusal(() => ModelFile.Read(path)),
            Does.StartWith($"{path}, line 1: ").And.Contain("\"sense\"").And.Contain("--set sense=max")
        );
        Assert.That(
            ModelText.Of(ModelFile.Read(path, ObjectiveSense.Maximize).Model),
            Does.StartWith("max 3 x + 2 y |")
        );
        Assert.That(
            ModelText.Of(ModelFile.Read(path, ObjectiveSense.Minimize).Model),
            Does.StartWith("min 3 x + 2 y |")
        );
    }

    [Test]
    public void A_given_sense_overrides_the_file_and_keeps_the_costs() =>
        Assert.That(
            ModelText.Of(ModelFile.Read(Repository.Case("negative_optimum.lp"), ObjectiveSense.Maximize).Model),
            Does.StartWith("max 1 x + 2 y + -20 |")
        );

    [TestCase("x1 + x2 + x3", true)]
    [TestCase("C0000001 + C0000002 + C0000003 + C0000004 + ONE_VAR_CONSTANT", true)]
    [TestCase("x1 + x2", false)]
    [TestCase("x1 + x2 + x3 + wind + solar", false)]
    [TestCase("cap1 + cap2 + cap3", false)]
    public void Anonymous_names_get_a_warning(string objective, bool warns) =>
        Assert.That(
            Files
                .Read($"min\n {objective}\nend")
                .Warnings.Any(warning => warning.Contains("look anonymous", StringComparison.Ordinal)),
            Is.EqualTo(warns)
        );
}
