namespace NearOpt.Core.Tests;

/// <summary>Configs are written with single quotes here.</summary>
internal sealed class SweepConflictTests
{
    [TestCase("'sweep': { 'gap': [0.1] }", "absoluteGap=5", "absoluteGap", "gap")]
    [TestCase("'sweep': { 'absoluteGap': [5, null] }", "gap=0.2", "gap", "absoluteGap")]
    [TestCase("'absoluteGap': 0, 'sweep': { 'gap': [0.1] }", null, "absoluteGap", "gap")]
    [TestCase("'sweep': { 'gap': [0.1], 'absoluteGap': [5] }", null, "gap", "absoluteGap")]
    [TestCase("'method': 'hsj', 'sweep': { 'method': ['spores'] }", "method:x=1", "method:x", "method")]
    [TestCase("'sweep': { 'method:x': [1, 2] }", "method={'name':'hsj','x':1}", "method", "method:x")]
    [TestCase("'sweep': { 'method:name': ['spores'] }", "method=hsj", "method", "method:name")]
    [TestCase("'sweep': { 'limits': [[]] }", "limits:0:max=7", "limits:0:max", "limits")]
    [TestCase("'sweep': { 'solver': [{ 'timeLimit': 9 }] }", "solver:timeLimit=5", "solver:timeLimit", "solver")]
    [TestCase("'solver': { 'timeLimit': 5 }, 'sweep': { 'solver': [{}] }", null, "solver:timeLimit", "solver")]
    public void A_setting_that_the_sweep_would_undo_is_refused(string keys, string? set, string lost, string swept) =>
        Assert.That(
            () => Plan(keys, set),
            Throws.TypeOf<InputException>().With.Message.Contains($"the sweep over '{swept}' overrides '{lost}'")
        );

    [TestCase("'gap': 0.3, 'method': 'hsj', 'sweep': { 'gap': [0.1, 0.2], 'method': ['spores'] }", null, 2)]
    [TestCase("'gap': 0.3, 'sweep': { 'absoluteGap': [5, null] }", null, 2)]
    [TestCase("'gap': 0, 'absoluteGap': 1, 'sweep': { 'absoluteGap': [5] }", null, 1)]
    [TestCase("'absoluteGap': 5, 'sweep': { 'gap': [0.1] }", "absoluteGap=null", 1)]
    [TestCase("'sweep': { 'solver': ['highs', 'glop'] }", "solver:timeLimit=5", 2)]
    [TestCase("'solver': { 'timeLimit': 5 }, 'sweep': { 'solver:timeLimit': [9, null] }", null, 2)]
    [TestCase("'sweep': { 'method': ['hsj', null], 'method:x': [1] }", null, 2)]
    [TestCase("'sweep': { 'limits:0:min': [1, 2] }", "limits=[{'axis':'a','max':7}]", 2)]
    [TestCase("'sweep': { 'method': { 'x': [1, 2] } }", "method=hsj", 2)]
    [TestCase("'sweep': { 'method': { 'x': [1, 2] }, 'seed': [1, 2, 3] }", "method:x=5", 3)]
    public void A_setting_that_takes_effect_is_kept(string keys, string? set, int runs) =>
        Assert.That(Plan(keys, set).Runs, Has.Length.EqualTo(runs));

    private static Study Plan(string keys, string? set)
    {
        using var folder = new TempFolder();
        var path = folder.Write("study.json", $"{{ 'model': 'm.lp', {keys} }}".Replace('\'', '"'));
        var input = new ConfigInput(path) { Assignments = set is null ? [] : [set.Replace('\'', '"')] };
        return Study.Plan(input.Open());
    }
}
