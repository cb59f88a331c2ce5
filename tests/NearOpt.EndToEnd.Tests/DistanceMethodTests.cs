namespace NearOpt.EndToEnd.Tests;

/// <summary>The distance-based methods on real models, and across a resume.</summary>
internal sealed class DistanceMethodTests : Tool
{
    [Test]
    public void They_spread_further_than_random_vectors()
    {
        SharedTool("make_grid.py", "3", "48", "grid.mps").Expect(0);
        var random = Closest("\"seed\": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]").Order().ElementAt(7);
        Assert.That(Closest("\"method\": [\"max-distance\", \"psoga\"]"), Has.Exactly(2).AtLeast(1.5 * random));
        Assert.That(Closest("\"method\": [\"eaga\"]"), Has.Exactly(1).AtLeast(1.2 * random));

        List<double> Closest(string sweep)
        {
            var result = $"out{sweep.Length}";
            Folder.Write(
                "grid.json",
                $$"""
                { "model": "grid.mps", "explore": ["cap_*"], "alternatives": 8, "method": "random-vector",
                  "metric": "euclidean", "fitness": "min", "workers": 1, "sweep": { {{sweep}} } }
                """
            );
            NearOpt("run", "grid.json", "--out", result).Expect(0);
            return
            [
                .. Rows($"{result}/summary.csv")
                    .Select(row => Points($"{result}/{row[0]}"))
                    .Select(points =>
                        points
                            .SelectMany(
                                (a, k) =>
                                    points.Take(k).Select(b => Math.Sqrt(a.Zip(b, (p, q) => (p - q) * (p - q)).Sum()))
                            )
                            .Min()
                    ),
            ];
        }
    }

    [TestCase("miplib/p0033.mps", "*")]
    [TestCase("energy/tulipa_tiny.mps", "assets_investment[*")]
    [TestCase("energy/osemosys_fast_utopia.mps.gz", "NewCapacity[*")]
    public void They_return_verified_alternatives(string model, string explore)
    {
        var path = System.Text.Json.JsonSerializer.Serialize(Repository.Shared($"models/{model}"));
        var config = Folder.Write(
            "run.json",
            $$"""
            { "model": {{path}}, "explore": ["{{explore}}"], "alternatives": 2, "workers": 1,
              "sweep": { "method": ["max-distance", "psoga", "eaga", "pso"] } }
            """
        );
        NearOpt("run", config, "--out", "out").Expect(0);
        Assert.That(Rows("out/summary.csv").Select(row => Points($"out/{row[0]}").Count), Has.Exactly(4).EqualTo(3));
        foreach (var row in Rows("out/summary.csv"))
            SharedTool("check_run.py", Repository.Shared($"models/{model}"), $"out/{row[0]}").Expect(0);
    }

    [TestCase("max-distance")]
    [TestCase("psoga")]
    public void A_longer_run_keeps_the_alternatives_and_offers_none_again(string method)
    {
        string[] run =
        [
            "run",
            Island,
            "--explore",
            "cap_*",
            "--method",
            method,
            "--workers",
            "1",
            "--out",
            "out",
            "--alternatives",
        ];
        NearOpt([.. run, "3"]).Expect(0);
        var before = Work();
        NearOpt([.. run, "5"]).Expect(0);
        AssertKept(before);
        Assert.That(Points(), Has.Count.EqualTo(6));
        Assert.That(Rows("out/searches.csv").Select(row => row[1]), Has.None.EqualTo("duplicate"));
    }

    [Test]
    public void Another_space_is_another_experiment()
    {
        string[] run = ["run", Repository.Case("square.lp"), "--method", "pso", "--alternatives", "1", "--out", "out"];
        NearOpt(run).Expect(0);
        Assert.That(
            NearOpt([.. run, "--set", "space=mixes"]).Expect(2).Error,
            Does.Contain("space is \"auto\" there and \"mixes\" now")
        );
    }
}
