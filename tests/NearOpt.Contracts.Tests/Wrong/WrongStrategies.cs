using Contract = NearOpt.Testing.WeightStrategyContract;

namespace NearOpt.Contracts.Tests.Wrong;

internal abstract class RightStrategy : IWeightStrategy
{
    public virtual void Weigh(WeightContext context, Span<double> weights)
    {
        for (var i = 0; i < weights.Length; i++)
            weights[i] = Weight(context, i);
    }

    protected virtual double Weight(WeightContext context, int axis) => context.Random.NextDouble() - 0.5;
}

[WeightStrategy("share-of-bound", "Wrong."), Breaks(nameof(Contract.It_gives_one_finite_weight_per_axis), "NaN")]
internal sealed class ShareStrategy : RightStrategy
{
    protected override double Weight(WeightContext context, int axis) =>
        context.History[^1][axis] / context.Axes[axis].Upper;
}

[WeightStrategy("three-axes", "Wrong.")]
[Breaks(nameof(Contract.It_gives_one_finite_weight_per_axis), "outside the bounds")]
internal sealed class ThreeAxesStrategy : RightStrategy
{
    public override void Weigh(WeightContext context, Span<double> weights) => weights[context.Index % 3] = 1;
}

[WeightStrategy("own-dice", "Wrong."), Breaks(nameof(Contract.A_seed_fixes_the_weights), "Use only context.Random")]
internal sealed class OwnDiceStrategy : RightStrategy
{
    protected override double Weight(WeightContext context, int axis) => Random.Shared.NextDouble();
}

[WeightStrategy("static-total", "Wrong.")]
[Breaks(nameof(Contract.Runs_share_no_state), "Keep state in instance fields")]
internal sealed class StaticStrategy : RightStrategy
{
    private static double total;

    // Starting again with each run hides the fault from runs that follow one another.
    protected override double Weight(WeightContext context, int axis) =>
        total = (context.Index == 0 ? 0 : total) + context.History[^1][axis];
}

[WeightStrategy("not-independent", "Wrong.", Independent = true)]
[Breaks(nameof(Contract.Its_declared_traits_are_true), "declared Independent")]
internal sealed class DependentStrategy : RightStrategy
{
    protected override double Weight(WeightContext context, int axis) => context.History[^1][axis];
}

[WeightStrategy("not-deterministic", "Wrong.", Deterministic = true)]
[Breaks(nameof(Contract.Its_declared_traits_are_true), "declared Deterministic")]
internal sealed class RandomStrategy : RightStrategy;

[WeightStrategy("idle", "Wrong.")]
[Breaks(nameof(Contract.Its_declared_traits_are_true), "the same weights")]
[Breaks(nameof(Contract.It_finds_an_alternative), "No search left the optimum")]
internal sealed class IdleStrategy : RightStrategy
{
    protected override double Weight(WeightContext context, int axis) => 0;
}
