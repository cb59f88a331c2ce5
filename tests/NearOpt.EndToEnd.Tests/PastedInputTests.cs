namespace NearOpt.EndToEnd.Tests;

/// <summary>Text from a word processor is understood, and input without end is refused as bad input.</summary>
internal sealed class PastedInputTests : Tool
{
    private static readonly string Triangle = Repository.Case("triangle.lp");

    [TestCase("10\u00a0%")]
    [TestCase("10\u202f%")]
    [TestCase("\u20090.1\u00a0")]
    [TestCase("10\u200b%\u200b")]
    [TestCase("10\uff05")]
    public void A_number_may_have_any_space_around_it(string gap)
    {
        NearOpt("run", Triangle, "--out", "out", "--alternatives", "0\u00a0", "--gap", gap).Expect(0);
        Assert.That((double)Manifest()["config"]!["gap"]!, Is.EqualTo(0.1));
    }

    [Test]
    public void A_config_may_be_spaced_with_no_break_spaces_and_its_texts_keep_theirs()
    {
        File.Copy(Triangle, Folder["a b.lp".Replace(' ', '\u00a0')]);
        Folder.Write("run.json", """{ /* 5" */ "model": "a b.lp", "alternatives": 0 }""".Replace(' ', '\u00a0'));
        NearOpt("run", "run.json").Expect(0);
    }

    [Test]
    public void A_condition_may_have_a_no_break_space()
    {
        NearOpt("run", Triangle, "--out", "out", "--alternatives", "1").Expect(0);
        NearOpt("blend", "out", "--where", "x\u00a0<=\u00a0100", "--out", "mix.sol").Expect(0);
    }

    [TestCase("solver", 5000, 0)]
    [TestCase("explore", 70, 0)]
    [TestCase("method", 10, 60)]
    public void A_deep_setting_is_refused(string key, int levels, int nesting)
    {
        var setting = $"{key}{Repeat(":a", levels)}={Nested(nesting)}";
        var error = NearOpt("run", Triangle, "--set", setting).Expect(2).Error;
        Assert.That(error, Does.Contain("levels").And.Length.LessThan(500));
    }

    [TestCase("""{ "sweep": { "solver#": [1] } }""")]
    [TestCase("""{ "solver": { "options": { "a#": 1 } } }""")]
    [TestCase("""{ "sweep": { "solver:a:a:a:a:a:a:a:a": [@] } }""")]
    public void A_deep_config_is_refused(string config)
    {
        Folder.Write("run.json", config.Replace("#", Repeat(":a", 50_000)).Replace("@", Nested(60)));
        var error = NearOpt("run", "run.json", "--set", $"model={Triangle}").Expect(2).Error;
        Assert.That(error, Does.Contain("levels").And.Length.LessThan(500));
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Nested(int depth) => Repeat("{\"a\":", depth) + "1" + Repeat("}", depth);
}
