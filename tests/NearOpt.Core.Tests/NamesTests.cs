namespace NearOpt.Core.Tests;

internal sealed class NamesTests
{
    [Test]
    public void Many_exact_names_are_found_as_a_few_are()
    {
        ImmutableArray<string> names = [.. Enumerable.Range(0, 100).Select(i => Invariant.Text($"cap[{i}]"))];

        Assert.That(names.SelectMany(Select), Is.EqualTo(Enumerable.Range(0, 100)));
        Assert.That(Select("cap[9?]"), Is.EqualTo(Enumerable.Range(90, 10)));
        Assert.That(() => Select("CAP[7]"), Throws.TypeOf<InputException>().With.Message.Contains("'cap[7]'"));

        int[] Select(string pattern) => Names.Select(pattern, names, "explore", "variable");
    }
}
