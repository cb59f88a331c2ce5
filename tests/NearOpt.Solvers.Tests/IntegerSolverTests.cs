namespace NearOpt.Solvers.Tests;

/// <summary>The solvers that know only whole numbers never round or cut off a variable.</summary>
[TestFixture("sat")]
[TestFixture("cp_sat")]
[TestFixture("bop")]
public sealed class IntegerSolverTests(string name)
{
    [Test]
    public void A_continuous_variable_is_refused_by_name() =>
        Assert.That(
            () => Backend().Load(Largest(most: 4.25, upper: 10, isInteger: false)),
            Throws.TypeOf<InputException>().With.Message.Contains("'x' is continuous")
        );

    [TestCase(4.25, 10, 4)]
    [TestCase(3e7 + 0.5, double.PositiveInfinity, 3e7)]
    public void An_integer_model_is_solved(double most, double upper, double expected) =>
        Assert.That(Solve(Backend(), Largest(most, upper, isInteger: true)), Is.EqualTo(expected).Within(1e-6));

    [Test]
    public void The_relaxation_of_an_accepted_model_is_not_rounded()
    {
        var backend = Backend();
        Solve(backend, Largest(4.25, 10, isInteger: true));
        Assert.That(Solve(backend, Largest(4.25, 10, isInteger: false)), Is.EqualTo(4.25).Within(1e-6));
    }

    private PassThroughBackend Backend() => new(new(), new() { Name = name });

    private static LinearModel Largest(double most, double upper, bool isInteger)
    {
        var builder = new ModelBuilder();
        var x = builder.AddVariable("x", 0, upper, isInteger);
        return builder.Add(x <= most).Minimize(-x).Build();
    }

    private static double Solve(PassThroughBackend backend, LinearModel model)
    {
        using var session = backend.Load(model);
        return session.Solve(new(), default).Values.Single();
    }
}
