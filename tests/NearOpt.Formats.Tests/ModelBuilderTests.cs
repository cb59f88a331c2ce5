namespace NearOpt.Formats.Tests;

/// <summary>What a builder states, in the same text as what a file states.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class ModelBuilderTests
{
    private readonly ModelBuilder builder = new();
    private readonly Variable x;
    private readonly Variable y;

    public ModelBuilderTests()
    {
        x = builder.AddVariable("x");
        y = builder.AddVariable("y");
    }

    private string Text => ModelText.Of(builder.Build());

    [Test]
    public void A_subexpression_is_opened_once_however_often_it_is_used()
    {
        var doubled = x + 3;
        for (var k = 0; k < 200; k++)
            doubled += doubled;
        builder.Minimize(doubled / Math.Pow(2, 200));
        Assert.That(Text, Is.EqualTo("min 1 x + 3"));
    }

    [Test]
    public void Uses_at_different_depths_all_count()
    {
        List<LinearExpression> fibonacci = [x, y];
        while (fibonacci.Count <= 70)
            fibonacci.Add(fibonacci[^1] + fibonacci[^2]);
        builder.Minimize(fibonacci[70]);
        Assert.That(Text, Is.EqualTo("min 117669030460994 x + 190392490709135 y"));
    }

    [Test]
    public void Products_are_multiplied_out()
    {
        builder.Minimize((x + 2 * y - 3) * (x - y + 1) / 2 + 4 * y + 1);
        Assert.That(Text, Is.EqualTo("min -1 x + 6.5 y + 0.5 x*x + 0.5 x*y + -1 y*y + -0.5"));
    }

    [Test]
    public void Products_that_cancel_leave_a_linear_model() =>
        Assert.That(builder.Maximize(x * y - y * x + x).Build().IsLinear);

    [Test]
    public void A_new_objective_replaces_the_products_too()
    {
        builder.Minimize(QuadraticExpression.Sum(x * x, -(y * y))).Maximize(y);
        Assert.That(Text, Is.EqualTo("max 1 y"));
    }

    [TestCase(40, 100, " | s in [0, 100] | s is 0 or in [40, 100]")]
    [TestCase(-5, -2, " | s in [-5, 0] | s is 0 or in [-5, -2]")]
    [TestCase(-5, 2, " | s in [-5, 2]")]
    [TestCase(5, 2, " | s in [0, 0]")]
    public void The_bounds_of_a_semi_continuous_variable_take_in_zero(double lower, double upper, string expected)
    {
        builder.AddSemiContinuous("s", lower, upper);
        Assert.That(Text, Is.EqualTo($"min 0{expected}"));
    }

    [Test]
    public void Sets_keep_their_order_and_indicator_rows_stay_out_of_the_rows()
    {
        var open = builder.AddVariable("open", upper: 1, isInteger: true);
        builder.AddSos1([y, x], "a").AddSos2([x, open, y], "b").AddIndicator(open, false, x + 2 <= y, "c");
        Assert.That(
            Text,
            Is.EqualTo(
                "min 0 | open in [0, 1] int | a: S1 y x | b: S2 x open y | c: open = 0 -> 1 x + -1 y in [-inf, -2]"
            )
        );
    }

    [Test]
    public void A_derived_model_keeps_the_additions_and_a_relaxed_one_only_the_objective()
    {
        var open = builder.AddVariable("open", upper: 1, isInteger: true);
        builder.AddSemiContinuous("s", 2, 5);
        var model = builder.AddSos1([x, y]).AddIndicator(open, true, x >= 1).Minimize(x * x).Build();
        Assert.That(ModelText.Of(model.With(constant: 0)), Is.EqualTo(Text));
        Assert.That(ModelText.Of(model.Relaxed()), Is.EqualTo("min 1 x*x | open in [0, 1] | s in [0, 5]"));
    }

    [Test]
    public void What_cannot_be_meant_is_refused()
    {
        var foreign = new ModelBuilder().AddVariable("z", upper: 1, isInteger: true);
        AssertRefused(() => builder.Minimize(x * foreign), "another model");
        AssertRefused(() => builder.AddSos1([x, foreign]), "another model");
        AssertRefused(() => builder.AddIndicator(foreign, true, x <= 1), "another model");
        AssertRefused(() => builder.Minimize(x * x * double.NaN), "not a finite number");
        AssertRefused(() => builder.AddSos2([x, y, x]), "twice");
        AssertRefused(() => builder.AddIndicator(y, true, x <= 1), "an integer within 0 and 1");
        Assert.That(Text, Is.EqualTo("min 0"));
    }

    private static void AssertRefused(Action action, string cause) =>
        Assert.That(() => action(), Throws.ArgumentException.With.Message.Contains(cause));
}
