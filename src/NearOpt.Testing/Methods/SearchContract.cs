namespace NearOpt.Testing;

/// <summary>
/// What holds for methods and metaheuristics alike. Each check is a real run on a small model.
/// </summary>
/// <typeparam name="T">The contract's interface.</typeparam>
public abstract class SearchContract<T> : PluginContract<T>
    where T : class
{
    /// <summary>On an LP with room it finds all the alternatives asked for, and offers nothing infeasible.</summary>
    [Test]
    public void It_finds_feasible_alternatives_of_an_lp()
    {
        var run = new SmallRun(Describe());
        var outcomes = Outcomes(run);
        Assert.That(outcomes, Does.Not.Contain(Outcome.Rejected), "It offered a candidate outside the region.");
        Assert.That(
            outcomes.Count(outcome => outcome == Outcome.Found),
            Is.EqualTo(run.Alternatives),
            "The number of alternatives found."
        );
    }

    /// <summary>It finds an alternative whose integers are whole, or has declared that it needs an LP.</summary>
    [Test]
    public void It_finds_a_feasible_alternative_of_a_milp()
    {
        var run = new SmallRun(Describe()) { Model = SmallRun.Supply(isInteger: true), Alternatives = 2 };
        if (run.Method.Export is MethodAttribute { NeedsConvexRegion: true })
            Assert.That(run.Run, Throws.TypeOf<InputException>());
        else
            Assert.That(Outcomes(run), Does.Contain(Outcome.Found));
    }

    /// <summary>An axis that is unbounded in the region does not stop it.</summary>
    [Test]
    public void It_copes_with_an_open_axis() =>
        Assert.That(
            Outcomes(new(Describe()) { Model = SmallRun.Supply(isOpen: true), Alternatives = 2 }),
            Does.Contain(Outcome.Found)
        );

    /// <summary>Where the region is a single point it ends, without an error and without an alternative.</summary>
    [Test]
    public void It_ends_when_there_is_nothing_to_find() =>
        Assert.That(Outcomes(new(Describe()) { Gap = 0, Alternatives = 2 }), Does.Not.Contain(Outcome.Found));

    /// <summary>A seed fixes every search, also while another run goes on.</summary>
    [Test]
    public void A_seed_fixes_the_alternatives()
    {
        var run = new SmallRun(Describe()) { Alternatives = 2 };
        var alone = InTime(Points);
        Assert.That(
            Deadline.Together([Points, Points], Patience),
            Is.All.EqualTo(alone),
            "Runs with one seed differ. Use only context.CreateRandom, and no static state."
        );

        List<double[]> Points() => [.. run.Run().Select(search => search.Point.ToArray())];
    }

    /// <summary>Each plan is the cheapest with its axis values, to 0.002 of the room under the budget.</summary>
    [Test]
    public void Its_plans_waste_nothing_on_dispatch() =>
        WasteCheck.AssertCheapest(InTime(WasteCheck.RunOf(Describe()).Plans));

    /// <summary>
    /// Under <c>lean</c>, no plan with no more of any axis saves over 0.01 of the room. The plan of a query is exempt,
    /// since its rows may ask for more.
    /// </summary>
    [Test]
    public void Its_lean_plans_have_no_surplus()
    {
        var run = WasteCheck.RunOf(Describe()) with { Lean = true };
        WasteCheck.AssertLean(InTime(run.FreePlans));
    }

    private List<Outcome> Outcomes(SmallRun run) => [.. InTime(run.Run).Select(search => search.Outcome)];
}
