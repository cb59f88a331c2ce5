namespace NearOpt.Core.Tests;

/// <summary>Models with a copy of each plant for every year or scenario, which no axis may count twice.</summary>
internal sealed class StandingPlantTests
{
    private static readonly string[] Technologies = ["gas", "wind"];
    private static readonly string[] Places = ["north", "south"];

    [TestCase("cap({0},{1},{2})", "2030 2040", ">=")]
    [TestCase("cap({0},{1},{2})", "2030 2040", null)]
    [TestCase("cap_{2}_{0}_{1}", "2030 2040", ">=")]
    [TestCase("cap({0},{1},{2})", "3 4", ">=")]
    [TestCase("cap({2},{0},{1})", "early late", ">=")]
    [TestCase("cap({0},{1},{2})", "dry wet", null)]
    [TestCase("new({2},{0},{1})", "s1 s2", null)]
    public void Each_year_or_scenario_has_its_own_axes(string form, string cases, string? link)
    {
        var expected = Technologies.SelectMany(_ => cases.Split(' '), (technology, one) => $"{technology} {one}:2");
        Assert.That(PastedAxes.Summary(Copies(form, cases, link)).Split(", "), Is.EquivalentTo(expected));
    }

    [TestCase("2030 2040", null)]
    [TestCase("3 4", ">=")]
    public void Years_stay_apart_though_totals_span_them(string years, string? link) =>
        Assert.That(PastedAxes.Of(Copies("cap({0},{1},{2})", years, link, hasTotals: true)), Has.Count.EqualTo(4));

    [TestCase("dry wet", "=")]
    [TestCase("ash elm oak", "=")]
    [TestCase("ash elm oak", "hub")]
    public void Copies_that_must_be_equal_count_once(string cases, string link) =>
        Assert.That(PastedAxes.Summary(Copies("cap({0},{1},{2})", cases, link)), Is.EqualTo("gas:2, wind:2"));

    [Test]
    public void What_is_added_each_year_is_summed() =>
        Assert.That(PastedAxes.Summary(Copies("new({0},{1},{2})", "2030 2040", null)), Is.EqualTo("gas:4, wind:4"));

    [Test]
    public void Vintages_that_run_together_are_summed()
    {
        var model = new PlanningModel().Plants("cap(gas,2030)", "cap(gas,2040)", "cap(wind,2030)", "cap(wind,2040)");
        model.Row("cap(wind,2040) - 2 cap(wind,2030) <= 0");
        Assert.That(PastedAxes.Summary(model.Build()), Is.EqualTo("gas:2, wind:2"));
    }

    /// <summary>Each place and case meets its own demand. A link holds a plant to its last copy, or a hub.</summary>
    private static LinearModel Copies(string form, string cases, string? link, bool hasTotals = false)
    {
        var builder = new ModelBuilder();
        LinearExpression cost = 0;
        LinearExpression fuel = 0;
        var previous = new Dictionary<(string, string), Variable>();
        foreach (var (one, place) in cases.Split(' ').SelectMany(_ => Places, (one, place) => (one, place)))
        {
            var plants = Array.ConvertAll(Technologies, technology => AddPlant(technology, place, one));
            foreach (var hour in "abcdef")
            {
                var burnt = builder.AddVariable($"burnt({place},{one},{hour})");
                var caught = builder.AddVariable($"caught({place},{one},{hour})");
                builder.Add(burnt <= plants[0]).Add(caught <= 0.4 * plants[1]).Add(burnt + caught >= 10);
                fuel += burnt;
            }
        }
        if (hasTotals)
            builder.Add(fuel.EqualTo(builder.AddVariable("f"))).Add(cost.EqualTo(builder.AddVariable("m")));
        return builder.Minimize(cost + 3 * fuel).Build();

        Variable AddPlant(string technology, string place, string one)
        {
            var plant = builder.AddVariable(string.Format(null, form, technology, place, one));
            cost += 100 * technology.Length * plant;
            if (link == "hub")
            {
                if (!previous.TryGetValue((technology, place), out var hub))
                    previous[(technology, place)] = hub = builder.AddVariable($"z({technology},{place})");
                builder.Add((plant - hub).EqualTo(0));
                return plant;
            }
            if (link is not null && previous.TryGetValue((technology, place), out var before))
                builder.Add(link == "=" ? (plant - before).EqualTo(0) : plant - before >= 0);
            return previous[(technology, place)] = plant;
        }
    }
}
