using Contract = NearOpt.Testing.SolverContract;

namespace NearOpt.Contracts.Tests.Wrong;

[Solver("heeds-sense", "Wrong."), Breaks(nameof(Contract.It_finds_known_optima), "a sense and a constant")]
internal sealed class SenseSolver : Tampering
{
    public override ISolverSession Load(LinearModel model) =>
        base.Load(model.Sense == ObjectiveSense.Maximize ? model with { Costs = Negated(model.Costs) } : model);
}

[Solver("swaps-statuses", "Wrong.")]
[Breaks(nameof(Contract.It_reports_an_infeasible_model), "But was:  Unbounded")]
[Breaks(nameof(Contract.It_reports_an_unbounded_model), "But was:  Infeasible")]
internal sealed class SwappingSolver : Tampering
{
    protected override SolveResult Change(SolveResult result) =>
        result with
        {
            Status = result.Status == SolveStatus.Infeasible ? SolveStatus.Unbounded : SolveStatus.Infeasible,
        };
}

[Solver("drops-rows", "Wrong."), Breaks(nameof(Contract.A_changed_session_agrees_with_a_fresh_one), "after AddRow")]
internal sealed class DroppingSolver : Tampering
{
    protected override bool AddsRows => false;
}

[Solver("jittery", "Wrong."), Breaks(nameof(Contract.Sessions_are_repeatable_and_independent), "The points differ")]
internal sealed class JitterySolver : Tampering
{
    protected override SolveResult Change(SolveResult result) =>
        result with
        {
            Values = [.. result.Values.Select(value => value + 1e-10 * Random.Shared.NextDouble())],
        };
}

[Solver("overruns", "Wrong."), Breaks(nameof(Contract.It_keeps_to_a_time_limit), "still busy", Hangs = true)]
internal sealed class OverrunningSolver : Tampering
{
    protected override SolveResult Solve(ISolverSession session, SolveRequest request, CancellationToken cancellation)
    {
        Thread.Sleep(TimeSpan.FromSeconds(5));
        return new(SolveStatus.LimitReached);
    }
}

[Solver("boasts", "Wrong."), Breaks(nameof(Contract.It_keeps_to_a_time_limit), "But was:  Optimal")]
internal sealed class BoastingSolver : Tampering
{
    protected override SolveResult Change(SolveResult result) => result with { Status = SolveStatus.Optimal };
}

[Solver("cancels-late", "Wrong."), Breaks(nameof(Contract.It_can_be_cancelled), "ran on to its time limit")]
internal sealed class LateSolver : Tampering
{
    protected override SolveResult Solve(ISolverSession session, SolveRequest request, CancellationToken cancellation)
    {
        Thread.Sleep(2 * request.TimeLimit.GetValueOrDefault());
        throw new OperationCanceledException();
    }
}

[Solver("relaxes", "Wrong."), Breaks(nameof(Contract.Integers_are_solved_or_refused), "not a whole number")]
internal sealed class RelaxingSolver : Tampering
{
    public override ISolverSession Load(LinearModel model) =>
        base.Load(model with { IsInteger = [.. model.IsInteger.Select(_ => false)] });
}

[Solver("declares-nothing", "Wrong.")]
[Breaks(nameof(Contract.Integers_are_solved_or_refused), "must refuse a MILP")]
[Breaks(nameof(Contract.Duals_are_right_or_absent), "should declare Duals")]
[Breaks(nameof(Contract.Rays_are_right_or_absent), "should declare Rays")]
[Breaks(nameof(Contract.A_basis_is_right_or_absent), "should declare Basis")]
internal sealed class ModestSolver : Tampering
{
    public override SolverCapabilities Capabilities => SolverCapabilities.None;
}

[Solver("negated-duals", "Wrong."), Breaks(nameof(Contract.Duals_are_right_or_absent), "Reduced costs are")]
internal sealed class NegatedDualsSolver : Tampering
{
    protected override SolveResult Change(SolveResult result) =>
        result with
        {
            RowDuals = Negated(result.RowDuals),
            ReducedCosts = Negated(result.ReducedCosts),
        };
}

[Solver("negated-proof", "Wrong."), Breaks(nameof(Contract.Rays_are_right_or_absent), "does not prove infeasibility")]
internal sealed class NegatedProofSolver : Tampering
{
    protected override SolveResult Change(SolveResult result) =>
        result.Status == SolveStatus.Infeasible ? result with { Ray = Negated(result.Ray) } : result;
}

[Solver("negated-direction", "Wrong."), Breaks(nameof(Contract.Rays_are_right_or_absent), "The cost along the ray")]
internal sealed class NegatedDirectionSolver : Tampering
{
    protected override SolveResult Change(SolveResult result) =>
        result.Status == SolveStatus.Unbounded ? result with { Ray = Negated(result.Ray) } : result;
}

[Solver("slack-basis", "Wrong."), Breaks(nameof(Contract.A_basis_is_right_or_absent), "is said to be AtLower")]
internal sealed class SlackBasisSolver : Tampering
{
    // The status of a slack, which is the opposite of that of the row's activity.
    protected override SolveResult Change(SolveResult result) =>
        result with
        {
            Basis = result.Basis! with
            {
                Rows =
                [
                    .. result.Basis.Rows.Select(status => status == BasisStatus.AtUpper ? BasisStatus.AtLower : status),
                ],
            },
        };
}

[Solver("ignores-hints", "Wrong.")]
[Breaks(nameof(Contract.A_basis_is_right_or_absent), "from an optimal basis")]
[Breaks(nameof(Contract.Iterations_are_counted_and_limited_or_ignored), "with a limit")]
internal sealed class IgnoringSolver : Tampering
{
    protected override SolveRequest Change(SolveRequest request) =>
        request with
        {
            Basis = null,
            IterationLimit = null,
        };
}
