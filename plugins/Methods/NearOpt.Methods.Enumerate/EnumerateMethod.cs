using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Logging;

namespace NearOpt.Methods.Enumerate;

internal sealed class EnumerateOptions
{
    [
        Range(1, int.MaxValue),
        Description("The least number of integer axes on which each plan differs from every earlier one.")
    ]
    public int Differ { get; init; } = 1;
}

/// <summary>
/// The cheapest plans in order of cost, each kept from coming again by a no-good cut (Balas and Jeroslow, 1972).
/// </summary>
[Method("enumerate", "Lists the cheapest integer plans in order of cost.", NeedsIntegerAxes = true, ScalesAxes = true)]
internal sealed class EnumerateMethod(EnumerateOptions options) : IMethod
{
    // A switch is whole to 1e-6, and two plans are the same to 1e-6 of their size. Beyond this, neither tells 1 from 0.
    private const double LargestValue = 2e5;

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        var query = region.CreateQuery();
        var axes = CountedAxes(region, query, context.Logger);
        query.Minimize(query.Spent);
        foreach (var plan in region.Found.Skip(OptimumIsInside(region) ? 0 : 1))
            Exclude(query, axes, plan);

        while (region.Solve(query) is var result && result.Status != SearchStatus.Infeasible)
        {
            if (result.Solution is { } next && !region.IsNew(next.Point.AsSpan()))
                context.Logger.LogWarning("\"distinct\" leaves plans out of the list. Set it to 0 to see them all.");
            yield return result;
            if (result.Solution is not { } plan)
                yield break;
            Exclude(query, axes, plan.Point);
        }

        context.Conclude("The budget holds no further plan that differs enough on the integer axes.");
    }

    private static bool OptimumIsInside(IRegion region) =>
        region.Verify(region.Optimum.Values.AsSpan()).Solution is not null;

    // An axis without usable bounds takes those of its range.
    private static List<IntegerAxis> CountedAxes(IRegion region, RegionQuery query, ILogger logger)
    {
        var axes = new List<IntegerAxis>();
        foreach (var (i, axis) in region.Axes.Index().Where(entry => entry.Item is { IsInteger: true, IsOpen: false }))
        {
            var least = Math.Abs(axis.Lower * axis.Scale) <= LargestValue ? axis.Lower : region.Ranges.Minima([i])[0];
            var most = Math.Abs(axis.Upper * axis.Scale) <= LargestValue ? axis.Upper : region.Ranges.Maxima([i])[0];
            if (Math.Max(-least, most) * axis.Scale > LargestValue)
                throw new InputException(
                    $"enumerate cannot tell whole numbers apart beyond {LargestValue}, which '{axis.Name}' reaches. "
                        + "Limit it, or leave it out of the axes."
                );
            axes.Add(new(query, i, axis, Math.Round(least * axis.Scale), Math.Round(most * axis.Scale)));
        }

        if (
            region.Axes.Where(axis => axis is { IsInteger: true, IsOpen: true }).Select(axis => axis.Name).ToList()
            is [_, ..] open
        )
            logger.LogWarning(
                "enumerate leaves out the open axes, which would give plans without end: {Axes}.",
                string.Join(", ", open)
            );
        return axes;
    }

    private void Exclude(RegionQuery query, List<IntegerAxis> axes, ImmutableArray<double> plan) =>
        query.Add(LinearExpression.Sum([.. axes.Select(axis => axis.DiffersFrom(plan))]) >= options.Differ);
}
