using System.Globalization;
using System.Text;

namespace NearOpt.EndToEnd.Tests;

/// <summary>Seeded scenarios, against the textbook form of their stack, written as one file and solved whole.</summary>
internal sealed class RandomScenarioTests : ScenarioTool
{
    private const int Plants = 4;
    private const int Hours = 30;
    private const double Room = 0.05;

    [TestCase(1, 2, "dual")]
    [TestCase(2, 3, "auto")]
    [TestCase(3, 2, "cuts")]
    [TestCase(4, 3, "cuts")]
    [TestCase(5, 5, "cuts")]
    public void The_optimum_and_the_ranges_are_those_of_the_whole_stack(int seed, int count, string resolve)
    {
        var random = new Random(seed);
        var years = Enumerable.Range(0, count).Select(_ => Year.Draw(random, mayShed: seed % 2 == 1)).ToList();
        var optima = years.Select((year, s) => Solve($"year{s}", year.Alone)).ToList();
        var least = Solve(
            "whole",
            Stacked(years, optima),
            "--set",
            Text($"absoluteGap={Room}"),
            "--set",
            "ranges=true"
        );

        var keys = Text($""" "gap": {least + Room}, "shared": "cap_*", "resolve": "{resolve}" """);
        Study("ranges", keys, [.. years.Select((year, s) => ($"year{s}", year.Alone))]).Expect(0);

        Assert.That((double)Manifest()["optimum"]!, Is.EqualTo(least).Within(1e-6));
        Assert.That(Ends("out"), Is.EqualTo(Ends("whole")).Within(1e-3));
        var engines = Manifest()["engines"]!.AsArray();
        var byCuts = engines.Where(engine =>
            (string?)engine!["name"] == "cuts" && engine["solved"]!.AsObject().Count > 0
        );
        Assert.That(byCuts.Any(), Is.EqualTo(resolve == "cuts"));
        NearOpt("verify", "out").Expect(0);
    }

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string Stacked(List<Year> years, List<double> optima)
    {
        var rows = years.Zip(optima, (year, optimum) =>
            Text($"{year.Rows} regret_@: {year.Cost} - {optimum} t <= {optimum}\n")
        );
        var named = string.Concat(rows.Select((text, s) => text.Replace("@", $"s{s}")));
        return $"Minimize\n worst: t\nSubject To\n{named}End\n";
    }

    private double Solve(string name, string model, params string[] flags)
    {
        string[] plain = ["--out", name, "--explore", "cap_*", "--set", "alternatives=0", "--set", "resolve=cold"];
        NearOpt(["run", Folder.Write($"{name}.lp", model), .. plain, .. flags]).Expect(0);
        return (double)Manifest(name)["optimum"]!;
    }

    private List<double[]> Ends(string result) => Numbers($"{result}/ranges.csv").ConvertAll(row => row[1..]);

    /// <summary>Prices, weather and demand of its own. An @ marks where a name takes its scenario.</summary>
    private sealed record Year(string Cost, string Rows)
    {
        public string Alone => $"Minimize\n cost: {Cost}\nSubject To\n{Rows}End\n".Replace("@", "own");

        public static Year Draw(Random random, bool mayShed)
        {
            var plants = Enumerable.Range(0, Plants).ToList();
            var cost = new StringBuilder(string.Concat(plants.Select(k => $" + {random.Next(200, 300)} cap_{k}")));
            var rows = new StringBuilder();
            for (var t = 0; t < Hours; t++)
            {
                foreach (var k in plants)
                {
                    cost.Append(Text($" + {1 + 3 * k} gen_@_{k}_{t}"));
                    rows.Append(Text($" gen_@_{k}_{t} - {random.Next(10, 100) / 100.0} cap_{k} <= 0\n"));
                }
                var shed = mayShed ? $" + shed_@_{t}" : "";
                cost.Append(shed.Replace("+", "+ 150"));
                rows.Append(
                    Text($"{string.Concat(plants.Select(k => $" + gen_@_{k}_{t}"))}{shed} = {random.Next(50, 100)}\n")
                );
            }
            return new(cost.ToString(), rows.ToString());
        }
    }
}
