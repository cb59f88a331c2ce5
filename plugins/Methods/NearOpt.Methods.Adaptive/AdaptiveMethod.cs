using System.Globalization;
using Microsoft.Extensions.Logging;
using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

/// <summary>Every step follows from the region's record alone, so a resumed run needs no state of its own.</summary>
[Method(
    "adaptive",
    "Finds the ranges, then searches wherever most of the region may still be missing.",
    ScalesAxes = true
)]
internal sealed class AdaptiveMethod : IMethod
{
    // Solver noise alone leaves this share of a fully known region's width in doubt.
    private const double NoiseShare = 1e-6;

    private readonly double until;

    public AdaptiveMethod(AdaptiveOptions options)
    {
        until = options.Until;
        if (until is not (>= 0 and < 1))
        {
            var given = until.ToString(CultureInfo.InvariantCulture);
            throw new InputException(
                $"adaptive: until is {given}, but must be a share, at least 0 and below 1, such as 0.1."
            );
        }
    }

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        var isOptimumInside = region.Verify(region.Optimum.Values.AsSpan()).Status == SearchStatus.Solved;
        var known = region.Found.Skip(isOptimumInside ? 0 : 1);
        foreach (var result in region.SearchEach(EndSearches.Of(region, known)))
        {
            // An end that repeats a solution still bounds the region, so it must not use up the run's patience.
            if (result.Solution is not { } solution || region.IsNew(solution.Point.AsSpan()))
                yield return result;
        }

        // A search without a solution leaves no record, and would be repeated if it did not change the stream.
        var failures = 0L;
        while (true)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var envelope = Envelope.Of(region.Axes, region.Searches, [.. known]);
            if (envelope is not null && IsDone(envelope, context.Logger))
                yield break;
            var random = context.CreateRandom(region.Searches.Count + (failures << 32));
            var result = region.Search(NextWeights(region, envelope, random, context.Logger).AsSpan());
            if (result.Solution is null)
                failures++;
            yield return result;
        }
    }

    private static ImmutableArray<double> NextWeights(IRegion region, Envelope? envelope, Random random, ILogger logger)
    {
        if (envelope is not null)
            return envelope.Frame.WeightsFor(new DirectionChooser(envelope, random).Choose());
        logger.LogWarning(
            "adaptive: the solver proved no bound on some axis, so directions are drawn at random. "
                + "A longer time limit may help."
        );
        return [.. Vectors.RandomDirection(random, region.Axes.Length)];
    }

    private bool IsDone(Envelope envelope, ILogger logger)
    {
        var missed = envelope.MissedWidth();
        if (missed > Math.Max(until, NoiseShare))
            return false;
        logger.LogWarning(
            "adaptive stopped because at most {Percent:0.#}% of the width along the sampled directions "
                + "is still missing.",
            100 * missed
        );
        return true;
    }
}
