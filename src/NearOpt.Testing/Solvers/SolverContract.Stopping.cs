namespace NearOpt.Testing;

public abstract partial class SolverContract
{
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.1);

    // A solver that cannot be interrupted may be left running, so even a cancelled solve gets a limit.
    private static readonly TimeSpan Backstop = TimeSpan.FromSeconds(3);

    /// <summary>
    /// A hard model ends at its time limit, with a feasible point or none, and the session can go on.
    /// </summary>
    [Test]
    public void It_keeps_to_a_time_limit()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        var model = HardModel(solver);
        var (first, second) = InTime(() =>
        {
            using var session = solver.Load(model);
            var limited = session.Solve(new() { TimeLimit = Moment }, default);
            int[] rows = [.. Enumerable.Range(0, model.RowCount)];
            session.SetRowBounds(
                rows,
                Arrays.Filled(rows.Length, double.NegativeInfinity),
                Arrays.Filled(rows.Length, double.PositiveInfinity)
            );
            return (limited, session.Solve(new() { FromScratch = true }, default));
        });
        Assert.That(first.Status, Is.EqualTo(SolveStatus.LimitReached), first.Message);
        if (!first.Values.IsEmpty)
            Certificates.AssertFeasible(model, first, "at the time limit");
        Assert.That(
            second.Status,
            Is.EqualTo(SolveStatus.Optimal),
            "The next solve, without a limit and with every row set free."
        );
    }

    /// <summary>
    /// Cancellation before or during a solve raises <see cref="OperationCanceledException"/>, without waiting for the
    /// solve's end.
    /// </summary>
    [Test]
    public void It_can_be_cancelled()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        using (var easy = solver.Load(RandomModels.Feasible(1)))
            Assert.That(
                () => easy.Solve(new(), new(canceled: true)),
                Throws.InstanceOf<OperationCanceledException>(),
                "Cancelled before the solve."
            );

        using var source = new CancellationTokenSource();
        var session = solver.Load(HardModel(solver));
        var solve = Deadline.Start(() => session.Solve(new() { TimeLimit = Backstop }, source.Token));
        Thread.Sleep(Moment);
        source.Cancel();
        Assert.That(
            Task.WaitAny([solve], 0.9 * (Backstop - Moment)),
            Is.Zero,
            "The solve ran on to its time limit after it was cancelled."
        );
        Assert.That(
            () => solve.Finish(Patience),
            Throws.InstanceOf<OperationCanceledException>(),
            "Cancelled during the solve."
        );
        session.Dispose();
    }

    private static LinearModel HardModel(ISolverBackend solver) =>
        solver.Capabilities.HasFlag(SolverCapabilities.Integers) ? RandomModels.HardMilp : RandomModels.HardLp;
}
