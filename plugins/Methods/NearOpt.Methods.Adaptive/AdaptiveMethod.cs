using System.ComponentModel;
using Microsoft.Extensions.Logging;
using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

internal sealed class AdaptiveOptions
{
    [Description(
        "Stop once the share of the region's width that may be missing (missedWidthAtMost) is at most this, such as 0.1."
    )]
    public double Until { get; init; }
}

/// <summary>Every step follows from the region's record alone, so a resumed run needs no state of its own.</summary>
[Method("adaptive", "Finds the ranges, then searches wherever most of the region may still be missing.")]
internal sealed class AdaptiveMethod(AdaptiveOptions options) : IMethod
{
    private const double Noise = 1e-6;

    private readonly double until = options.Until is >= 0 and < 1
        ? options.Until
        : throw new InputException(
            FormattableString.Invariant(
                $"adaptive: until is {options.Until}, but must be a share, at least 0 and below 1, such as 0.1."
            )
        );

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        var outside = region.Verify(region.Optimum.Values.AsSpan()).Status == SearchStatus.Solved ? 0 : 1;

        // An end that repeats a solution still bounds the region, so it must not use up the run's patience.
        foreach (
            var result in region
                .SearchEach(EndSearches.Of(region, outside))
                .Where(result => result.Solution is not { } solution || region.IsNew(solution.Point.AsSpan()))
        )
            yield return result;

        // A search without a solution leaves no record, and would otherwise be repeated.
        for (var failures = 0L; ; )
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var random = context.CreateRandom(region.Searches.Count + (failures << 32));
            var envelope = Envelope.Of(region.Axes, region.Searches, [.. region.Found.Skip(outside)]);
            if (envelope is null)
                context.Logger.LogWarning(
                    "adaptive: the solver proved no bound on some axis, so directions are drawn at random. A longer time limit may help."
                );
            else if (IsDone(envelope, context.Logger))
                yield break;
            var result = region.Search(
                envelope is null
                    ? Vectors.RandomDirection(random, region.Axes.Length)
                    : envelope.Frame.WeightsFor(new DirectionChooser(envelope, random).Choose())
            );
            failures += result.Solution is null ? 1 : 0;
            yield return result;
        }
    }

    private bool IsDone(Envelope envelope, ILogger logger)
    {
        var missed = envelope.MissedWidth();
        if (missed > Math.Max(until, Noise))
            return false;
        logger.LogWarning(
            "adaptive stopped because at most {Percent:0.#}% of the width along the sampled directions is still missing.",
            100 * missed
        );
        return true;
    }
}
