using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Wrong;

/// <summary>A right method, for the wrong ones to differ from.</summary>
internal abstract class RightMethod : IMethod
{
    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        for (var search = 0; ; search++)
            yield return Next(region, context.CreateRandom(search));
    }

    protected virtual SearchResult Next(IRegion region, Random random) =>
        region.Search([.. region.Axes.Select(_ => random.NextDouble() - 0.5)]);
}

[Method("overshoot", "Wrong.")]
[Breaks(nameof(MethodContract.It_finds_feasible_alternatives_of_an_lp), "outside the region")]
internal sealed class OvershootMethod : RightMethod
{
    protected override SearchResult Next(IRegion region, Random random) =>
        region.Verify([.. base.Next(region, random).Solution!.Values.Select(value => 2 * value)]);
}

[Method("fractional", "Wrong."), Breaks(nameof(MethodContract.It_finds_a_feasible_alternative_of_a_milp), "Found")]
internal sealed class FractionalMethod : RightMethod
{
    protected override SearchResult Next(IRegion region, Random random) =>
        region.Verify([.. region.Optimum.Values.Select((value, j) => j == 2 ? value + 0.3 : value)]);
}

[Method("to-the-ends", "Wrong."), Breaks(nameof(MethodContract.It_copes_with_an_open_axis), "'to-the-ends'")]
internal sealed class EndsMethod : RightMethod
{
    protected override SearchResult Next(IRegion region, Random random) =>
        region.SearchNearest(
            [.. region.Ranges.Maxima([0, 1, 2, 3]).Select(end => end * random.NextDouble())],
            [1, 1, 1, 1]
        );
}

[Method("one-go", "Wrong."), Breaks(nameof(MethodContract.It_goes_on_after_a_resume), "a resumed run adds")]
internal sealed class OneGoMethod : IMethod
{
    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        if (context.State is not null)
            yield break;
        context.SaveState("done");
        yield return region.Search([1, 0, 0, 0]);
    }
}

[Method("never-gives-up", "Wrong.")]
[Breaks(nameof(MethodContract.It_ends_when_there_is_nothing_to_find), "still busy", Hangs = true)]
internal sealed class StubbornMethod : RightMethod
{
    // Bounded, so that the thread which the check leaves behind does end.
    protected override SearchResult Next(IRegion region, Random random)
    {
        for (var attempt = 0; attempt < 100; attempt++, Thread.Sleep(100))
        {
            if (base.Next(region, random) is { Solution: { } solution } result && region.IsNew(solution.Point.AsSpan()))
                return result;
        }
        throw new TimeoutException();
    }
}

[Method("unseeded", "Wrong.")]
[Breaks(nameof(MethodContract.A_seed_fixes_the_alternatives), "Runs with one seed differ")]
internal sealed class UnseededMethod : RightMethod
{
    protected override SearchResult Next(IRegion region, Random random) =>
        region.Verify([
            .. region.Optimum.Values.Select((value, j) => j == 2 ? value + Random.Shared.NextDouble() : value),
        ]);
}

[Method("deaf", "Wrong."), Breaks(nameof(MethodContract.It_can_be_cancelled), "still busy", Hangs = true)]
internal sealed class DeafMethod : RightMethod
{
    protected override SearchResult Next(IRegion region, Random random)
    {
        Thread.Sleep(TimeSpan.FromSeconds(10));
        return base.Next(region, random);
    }
}

/// <summary>A right metaheuristic, for the wrong ones to differ from.</summary>
internal abstract class RightMetaheuristic : IMetaheuristic
{
    public virtual IReadOnlyList<double[]> Search(ISearchSpace space, Random random)
    {
        var point = new double[space.AxisCount];
        return
        [
            Enumerable
                .Range(0, 200)
                .Select(member => space.Start(member, random))
                .MaxBy(position => Rank(space.Evaluate(position, point), space.Fitness(point)))!,
        ];
    }

    protected virtual (double, double) Rank(double violation, double fitness) => (-violation, fitness);
}

[Metaheuristic("reckless", "Wrong.")]
[Breaks(nameof(MetaheuristicContract.Its_positions_are_feasible), "The violation of")]
internal sealed class RecklessMetaheuristic : RightMetaheuristic
{
    protected override (double, double) Rank(double violation, double fitness) => (fitness, 0);
}

[Metaheuristic("minimising", "Wrong."), Breaks(nameof(MetaheuristicContract.It_seeks_fitness), "more is better")]
internal sealed class MinimisingMetaheuristic : RightMetaheuristic
{
    protected override (double, double) Rank(double violation, double fitness) => (-violation, -fitness);
}

[Metaheuristic("own-swarm-dice", "Wrong.")]
[Breaks(nameof(MetaheuristicContract.A_seed_fixes_the_alternatives), "Runs with one seed differ")]
internal sealed class UnseededMetaheuristic : RightMetaheuristic
{
    public override IReadOnlyList<double[]> Search(ISearchSpace space, Random random) => base.Search(space, new());
}

[Metaheuristic("swallowing", "Wrong."), Breaks(nameof(MetaheuristicContract.It_can_be_cancelled), "Do not catch")]
internal sealed class SwallowingMetaheuristic : RightMetaheuristic
{
    public override IReadOnlyList<double[]> Search(ISearchSpace space, Random random)
    {
        try
        {
            return base.Search(space, random);
        }
        catch (OperationCanceledException)
        {
            return [];
        }
    }
}
