namespace NearOpt.Solvers.Tests;

/// <summary>With a solver whose clock runs as fast as the process has busy cores.</summary>
public sealed class CpuTimeLimitTests
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(100);

    [Test]
    public void A_solve_that_fits_the_wall_time_ends([Values] bool canContinue, [Values(1, 2)] int busyCores)
    {
        var (status, _) = Solve(secondsNeeded: 85, canContinue, Math.Min(busyCores, Environment.ProcessorCount));
        Assert.That(status, Is.EqualTo(SolveStatus.Optimal));
    }

    [Test]
    public void A_longer_one_stops_at_the_wall_time([Values] bool canContinue, [Values(1, 2, 16)] int busyCores)
    {
        var (status, seconds) = Solve(secondsNeeded: 1000, canContinue, busyCores);
        Assert.That(status, Is.EqualTo(SolveStatus.LimitReached));
        Assert.That(seconds, Is.InRange(90, 100.001));
    }

    [Test]
    public void A_quick_one_runs_once([Values] bool canContinue) =>
        Assert.That(Solve(secondsNeeded: 3, canContinue, busyCores: 2), Is.EqualTo((SolveStatus.Optimal, 3.0)));

    private static (SolveStatus Status, double Seconds) Solve(double secondsNeeded, bool canContinue, int busyCores)
    {
        var clock = new FakeClock();
        var results = CpuTimeLimit.Spend(Limit, canContinue, Attempt, clock);
        return (results[^1].Status, clock.Seconds);

        SolveResult Attempt(TimeSpan allowance)
        {
            var left = canContinue ? secondsNeeded - clock.Seconds : secondsNeeded;
            var granted = allowance.TotalSeconds / busyCores;
            clock.Seconds += Math.Min(left, granted);
            return new(left <= granted ? SolveStatus.Optimal : SolveStatus.LimitReached);
        }
    }

    private sealed class FakeClock : TimeProvider
    {
        public double Seconds { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => TimeSpan.FromSeconds(Seconds).Ticks;
    }
}
