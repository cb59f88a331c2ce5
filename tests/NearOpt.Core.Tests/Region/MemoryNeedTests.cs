namespace NearOpt.Core.Tests;

internal sealed class MemoryNeedTests
{
    private static readonly LinearModel Model = RandomModels.Expansion(2, 1000);
    private static readonly long Size = Model.RowCount + Model.VariableCount + Model.Rows.Values.Length;

    [Test]
    public void A_run_that_fits_gets_no_warning() => Assert.That(MemoryNeed.WarningFor(Model, 2, 1000 * Size), Is.Null);

    [Test]
    public void The_workers_that_the_warning_names_do_fit()
    {
        var warning = MemoryNeed.WarningFor(Model, 64, 1000 * Size)!;

        var named = int.Parse(warning.Split(' ')[^1].TrimEnd('.'), provider: null);
        Assert.That(MemoryNeed.WarningFor(Model, named, 1000 * Size), Is.Null);
        Assert.That(MemoryNeed.WarningFor(Model, named + 1, 1000 * Size), Is.Not.Null);
    }

    [Test]
    public void Where_one_worker_is_too_many_it_asks_for_a_larger_machine() =>
        Assert.That(MemoryNeed.WarningFor(Model, 1, 10 * Size), Does.Contain("larger machine"));
}
