using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>Variants are summed under their parent, and keep their names as tracked quantities.</summary>
internal sealed class ParentTests
{
    private static readonly string[] Technologies =
    [
        "solar",
        "solar-hsat",
        "offwind-ac",
        "offwind-dc",
        "CCGT",
        "charger",
    ];

    private static readonly LinearModel Model = Build();

    [Test]
    public void Variants_share_an_axis_and_what_is_nearly_free_is_only_tracked()
    {
        using var experiment = Open(new());

        Assert.That(experiment.Axes.Names, Is.EqualTo(["all solar", "offwind", "CCGT"]));
        Assert.That(
            experiment.Tracked.Names,
            Is.EqualTo([
                "co2",
                "investment cost",
                "operating cost",
                "solar",
                "solar-hsat",
                "offwind-ac",
                "offwind-dc",
                "charger",
            ])
        );
    }

    [Test]
    public void A_variants_name_still_limits_that_variant_alone()
    {
        var options = TestRun.Explorer.Auto(Model, "energy") with { Limits = [new("solar", Max: 0)] };

        using var experiment = Regions.Experiment(Model, options);

        var limit = experiment.Settings.TrackedLimits.Single();
        Assert.That(
            experiment.Tracked.Terms.ColumnsOf(limit.Axis).ToArray().Select(j => Model.VariableNames[j]),
            Is.All.Contains("_solar_")
        );
    }

    [Test]
    public void The_two_costs_add_up_to_the_objective()
    {
        using var experiment = Open(new());
        var optimum = experiment.FindOptimum(default);

        var tracked = experiment.Tracked.PointOf(optimum.Values.AsSpan());

        Assert.That(tracked[1..3], Is.All.Positive);
        Assert.That(tracked[1] + tracked[2], Is.EqualTo(optimum.Value).Within(1e-6));
    }

    [Test]
    public void Axes_can_be_split_by_period_or_by_place()
    {
        using var byPeriod = Open(new() { By = [LabelPart.Technology, LabelPart.Period] });
        using var byPlace = Open(new() { By = [LabelPart.Place] });

        Assert.That(byPeriod.Axes.Names, Has.Length.EqualTo(6).And.Contain("offwind 2040"));
        Assert.That(byPlace.Axes.Names, Is.EqualTo(["DE0", "FR0"]));
    }

    private static Experiment Open(AxisGrouping grouping) =>
        new(Model, TestRun.Explorer.Auto(Model, "energy", grouping), TestRun.BuiltIn, new(NullLogger.Instance));

    private static LinearModel Build()
    {
        var (model, random) = (new ModelBuilder(), new Random(1));
        var plants = (
            from technology in Technologies
            from place in "DE0 FR0".Split(' ')
            from year in "2030 2040".Split(' ')
            select (Technology: technology, Size: model.AddVariable($"Generator_p_nom({place}_{technology}_{year})"))
        ).ToList();
        var costs = plants.ConvertAll(plant =>
            (plant.Technology == "charger" ? 0.01 : 50 + plant.Technology.Length) * plant.Size
        );
        var burnt = new List<LinearExpression>();
        for (var hour = 0; hour < 30; hour++)
        {
            var output = plants.Select((_, k) => model.AddVariable($"Generator_p({hour},{k})")).ToList();
            foreach (var (plant, own) in plants.Zip(output))
            {
                model.Add(own <= random.NextDouble() * plant.Size);
                costs.Add((plant.Technology == "charger" ? 100 : 1) * own);
            }

            burnt.AddRange(output.Where((_, k) => plants[k].Technology == "CCGT"));
            model.Add(LinearExpression.Sum(output).EqualTo(10));
        }

        return model.Add(LinearExpression.Sum(burnt) <= 50, "co2").Minimize(LinearExpression.Sum(costs)).Build();
    }
}
