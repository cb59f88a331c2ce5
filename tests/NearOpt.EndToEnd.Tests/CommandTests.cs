using System.Text;

namespace NearOpt.EndToEnd.Tests;

internal sealed class CommandTests : Tool
{
    [Test]
    public void The_triangle_has_two_alternatives_and_says_that_no_more_were_found()
    {
        var result = NearOpt(
                "run",
                Repository.Case("triangle.lp"),
                "--method",
                "random-vector",
                "--alternatives",
                "20",
                "--out",
                "out"
            )
            .Expect(0);
        Assert.That(
            Rows("out/alternatives.csv").Select(row => string.Join(' ', row[1..])),
            Is.EquivalentTo(new[] { "10 10 0", "11 11 0", "11 9 1" })
        );
        Assert.That(result.Error, Does.Contain("no more were found"));
        Assert.That(result.Output, Does.StartWith("id\tobjective\tx\ty").And.Not.Contain("warning"));
        Assert.That(Rows("out/searches.csv").TakeLast(26).Count(row => row[1] == "duplicate"), Is.EqualTo(25));
    }

    [TestCase("x >= 2\n d: x <= 1", "infeasible", "highs")]
    [TestCase("x - y <= 1", "unbounded", "highs")]
    [TestCase("x >= 2\n d: x <= 1", "infeasible", "glop")]
    [TestCase("x - y <= 1", "unbounded", "glop")]
    public void A_model_without_an_optimum_exits_with_3(string rows, string cause, string solver)
    {
        Folder.Write("model.lp", $"Maximize\n x\nSubject To\n c: {rows}\nEnd\n");
        Assert.That(
            NearOpt("run", "model.lp", "--out", "out", "--set", $"solver={solver}").Expect(3).Error,
            Does.Contain($"The model is {cause}:")
        );
        Assert.That((string?)Manifest()["status"], Is.EqualTo("failed"));
    }

    [TestCase("rnu", "Did you mean 'run'")]
    [TestCase("run model.lp --alternative 3", "Did you mean '--alternatives'")]
    [TestCase("run model.lp --metric euclidean", "--set metric=VALUE")]
    [TestCase("run model.lp --set solver.timeLimit=5", "'solver:timeLimit'")]
    [TestCase("run model.lp --gap 0.1 --set gap=[0.1,0.2]", "\"sweep\": { \"gap\"")]
    [TestCase("inspect study.json", "is a config")]
    [TestCase("run absent.lp", "absent.lp")]
    [TestCase("run absent.lp --gap 0,1", "decimal comma")]
    [TestCase("verify .", "not a result folder")]
    public void A_slip_on_the_command_line_exits_with_2(string line, string message) =>
        Assert.That(NearOpt(line.Split(' ')).Expect(2).Error, Does.Contain(message));

    [TestCase("--explore Cap_*", "Case matters: there is 'cap_wind'")]
    [TestCase("--explore cap", "Did you mean 'cap*'")]
    [TestCase("--explore cap_wind --set limits:0:axis=cap_gas --set limits:0:max=9", "Add it to \"explore\"")]
    [TestCase("--out island.lp", "is a file")]
    public void A_slip_beside_a_good_model_names_its_remedy(string flags, string message)
    {
        File.Copy(Island, Folder["island.lp"]);
        Assert.That(NearOpt(["run", "island.lp", .. flags.Split(' ')]).Expect(2).Error, Does.Contain(message));
    }

    [Test]
    public void Inspect_shows_the_size_and_the_families_of_names() =>
        Assert.That(
            NearOpt("inspect", Island).Expect(0).Output,
            Does.Contain("variables  72").And.Contain("sense      min").And.Contain("cap_*\t6\t")
        );

    [Test]
    public void Inspect_starts_with_axes_that_a_config_takes()
    {
        var output = NearOpt("inspect", Island).Expect(0).Output;
        Assert.That(output, Does.StartWith("Found 6 capacities"));

        var start = output.IndexOf("\"explore\":", StringComparison.Ordinal);
        var entry = output[start..output.IndexOf("format ", StringComparison.Ordinal)];
        File.Copy(Island, Folder["island.lp"]);
        File.WriteAllText(Folder["pasted.json"], $$"""{ "model": "island.lp", "alternatives": 1, {{entry}} }""");
        NearOpt("run", "pasted.json", "--out", "pasted").Expect(0);
        Assert.That(
            File.ReadLines(Path.Combine(Folder["pasted"], "alternatives.csv")).First(),
            Is.EqualTo("id,objective,wind,solar,gas,biomass,battery,cable")
        );
    }

    [Test]
    public void Inspect_counts_a_fixed_variable_in_the_constant()
    {
        File.WriteAllText(Folder["m.lp"], "Minimize\n x - k + 2\nSubject To\n x >= 1\nBounds\n k = 30\nEnd\n");
        Assert.That(
            NearOpt("inspect", "m.lp").Expect(0).Output,
            Does.Contain("constant   -28 (with the cost of the fixed variable k)")
        );
    }

    [Test]
    public void Inspect_counts_what_is_not_linear()
    {
        File.WriteAllText(
            Folder["m.lp"],
            "Minimize\n x + [ x^2 + y^2 ] / 2\nSubject To\n x + y >= 1\n"
                + "Bounds\n 2 <= y <= 5\nSemi-continuous\n y\nEnd\n"
        );
        Assert.That(
            NearOpt("inspect", "m.lp").Expect(0).Output,
            Does.Contain("2 quadratic terms").And.Contain("1 semi-continuous variable").And.Not.Contain("indicator")
        );
    }

    [Test]
    public void The_same_seed_and_workers_give_the_same_bytes_under_any_locale_and_encoding()
    {
        File.Copy(Island, Folder["île du nord.LP"]);
        const string Config =
            "// Größe\r\n{\r\n\t\"MODEL\": \"île du nord.LP\", \"Method\": \"MIN-MAX\", \"gap\": 0.05, "
            + "\"workers\": 3, \"LIMITS\": [{ \"axis\": \"cap_wind\", \"MIN\": 1.5 },],\r\n}";
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        (Encoding Encoding, string Locale)[] forms =
        [
            (new UTF8Encoding(true), "C"),
            (Encoding.Unicode, "de_DE.UTF-8"),
            (Encoding.GetEncoding(1252), "tr_TR.UTF-8"),
        ];
        var tables = forms
            .Select(
                (form, k) =>
                {
                    File.WriteAllText(Folder["my config"], Config, form.Encoding);
                    Shell
                        .Run(Folder.Root, [.. Command, "run", "my config", "--out", $"out{k}"], ("LC_ALL", form.Locale))
                        .Expect(0);
                    return File.ReadAllText(Folder[$"out{k}/alternatives.csv"]);
                }
            )
            .ToList();
        Assert.That(tables.Distinct().Count(), Is.EqualTo(1));
        Assert.That(Points("out0"), Has.Count.EqualTo(11));
    }
}
