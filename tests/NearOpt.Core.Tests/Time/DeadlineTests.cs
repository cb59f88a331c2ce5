namespace NearOpt.Core.Tests;

internal sealed class DeadlineTests
{
    [Test]
    public void A_deadline_that_has_passed_still_gives_a_solver_a_valid_limit()
    {
        var deadline = new Deadline(TimeSpan.Zero);
        Assert.That(deadline.HasPassed);
        Assert.That(deadline.Left, Is.GreaterThan(TimeSpan.Zero));
    }
}
