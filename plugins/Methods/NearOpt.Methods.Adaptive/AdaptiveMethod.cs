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
    private readonly double until;
    private readonly int? searches;

    public AdaptiveMethod(AdaptiveOptions options)
    {
        until = options.Until;
        searches = options.Searches;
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
        var plans = Refinement.PlansInside(region);
        if (searches is { } count)
        {
            var shortlist = new Shortlist(region, context);
            shortlist.Search(count);
            foreach (var result in shortlist.BestFirst(plans))
            {
                yield return result;
                if (until > 0 && IsDone(Envelope.Of(region.Axes, region.Searches, [.. plans]), context))
                    yield break;
            }
        }

        // Without a shortlist, or once it is used up, every search is offered.
        foreach (var result in Refinement.SearchEnds(region, plans))
        {
            // An end that repeats a solution still bounds the region, so it must not use up the run's patience.
            if (result.Solution is not { } solution || region.IsNew(solution.Point.AsSpan()))
                yield return result;
        }
        foreach (var result in SearchGaps(region, plans, context))
            yield return result;
    }

    private IEnumerable<SearchResult> SearchGaps(
        IRegion region,
        IEnumerable<ImmutableArray<double>> plans,
        MethodContext context
    )
    {
        // A search without a solution leaves no record, and would be repeated if it did not change the stream.
        var failures = 0L;
        while (true)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var guide = Refinement.GuideFor(region, [.. plans]);
            if (guide is null)
            {
                context.Logger.LogWarning(
                    "adaptive: the solver proved no bound on some axis, so directions are drawn at random. "
                        + "A longer time limit may help."
                );
            }
            if (IsDone(region.IsLean ? Envelope.Of(region.Axes, region.Searches, [.. plans]) : guide, context))
                yield break;
            var random = context.CreateRandom(region.Searches.Count + (failures << 32));
            var result = region.Search(Refinement.GapWeights(region, guide, 1, random)[0].AsSpan());
            if (result.Solution is null)
                failures++;
            yield return result;
        }
    }

    private bool IsDone(Envelope? envelope, MethodContext context)
    {
        if (envelope?.MissedWidth() is not { } missed || missed > Math.Max(until, Refinement.NoiseWidth))
            return false;
        var percent = (100 * missed).ToString("0.#", CultureInfo.InvariantCulture);
        var message =
            $"adaptive stopped because at most {percent}% of the width along the sampled directions is still missing.";
        if (until > 0)
            context.Conclude(message);
        else
            context.Logger.LogWarning("{Message}", message);
        return true;
    }
}
