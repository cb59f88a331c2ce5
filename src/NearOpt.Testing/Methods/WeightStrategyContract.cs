namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IWeightStrategy"/>.</summary>
public abstract class WeightStrategyContract : PluginContract<IWeightStrategy>
{
    private static readonly WeightScenario Usual = new(9);

    /// <summary>
    /// For any number of axes, be they open, fixed, negative or unused, it fills exactly the weights it is given with
    /// finite numbers.
    /// </summary>
    [Test]
    public void It_gives_one_finite_weight_per_axis()
    {
        foreach (var count in Samples.Lengths)
        {
            foreach (var (index, weights) in Weigh(new(count)).Index())
                Assert.That(
                    weights.All(double.IsFinite),
                    $"Search {index} has the weights {Samples.Show(weights)}. "
                        + "An axis may be open, without bounds, or always zero."
                );
        }
    }

    /// <summary>It uses no randomness but <see cref="WeightContext.Random"/>.</summary>
    [Test]
    public void A_seed_fixes_the_weights() =>
        Assert.That(
            Weigh(Usual),
            Is.EqualTo(Weigh(Usual)),
            "Two runs with one seed differ. Use only context.Random, and no static state."
        );

    /// <summary>A run is not disturbed by another that goes on at the same time.</summary>
    [Test]
    public void Runs_share_no_state()
    {
        using var first = Instantiate(Usual.Count);
        using var second = Instantiate(Usual.Count);
        var one = AsDeclared(Usual);
        var other = AsDeclared(Usual with { Seed = 2, Past = 2 });
        var interleaved = InTime(() =>
            one.Play(first.Plugin).Zip(other.Play(second.Plugin), (weights, _) => weights).ToList()
        );
        Assert.That(
            interleaved,
            Is.EqualTo(Weigh(Usual)),
            "Another run changed the weights. Keep state in instance fields, not static ones."
        );
    }

    /// <summary>What the export attribute promises is true, and the weights are not always the same.</summary>
    [Test]
    public void Its_declared_traits_are_true()
    {
        var traits = Traits();
        var usual = Weigh(Usual);
        if (traits.Independent)
            Assert.That(
                Play(Usual),
                Is.EqualTo(usual),
                "It is declared Independent, but its weights depend on earlier solutions."
            );
        if (traits.Deterministic)
            Assert.That(
                Weigh(Usual with { Seed = 2 }),
                Is.EqualTo(usual),
                "It is declared Deterministic, but its weights depend on the seed."
            );
        Assert.That(
            usual.Any(weights => !weights.SequenceEqual(usual[0])),
            "Every search has the same weights, so all but the first are wasted."
        );
    }

    /// <summary>In a real run on a small LP it leads away from the optimum.</summary>
    [Test]
    public void It_finds_an_alternative() =>
        Assert.That(
            InTime(new SmallRun(Describe()).Run).Select(search => search.Outcome),
            Does.Contain(Outcome.Found),
            "No search left the optimum."
        );

    /// <summary>Each plan is the cheapest with its axis values, to 0.002 of the room under the budget.</summary>
    [Test]
    public void Its_plans_waste_nothing_on_dispatch() =>
        WasteCheck.AssertCheapest(InTime(WasteCheck.RunOf(Describe()).Plans));

    /// <summary>Under <c>lean</c>, no plan with no more of any axis saves over 0.01 of the room.</summary>
    [Test]
    public void Its_lean_plans_have_no_surplus()
    {
        var run = WasteCheck.RunOf(Describe()) with { Lean = true };
        WasteCheck.AssertLean(InTime(run.Plans));
    }

    private WeightStrategyAttribute Traits() => (WeightStrategyAttribute)Describe().Export;

    private WeightScenario AsDeclared(WeightScenario scenario) => scenario with { HidesHistory = Traits().Independent };

    private List<double[]> Weigh(WeightScenario scenario) => Play(AsDeclared(scenario));

    private List<double[]> Play(WeightScenario scenario)
    {
        using var tested = Instantiate(scenario.Count);
        return InTime(() => scenario.Play(tested.Plugin).ToList());
    }
}
