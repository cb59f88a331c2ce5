using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace NearOpt.Methods.Oracle;

internal sealed class OracleOptions
{
    [
        Range(0.0, 1),
        Description("Stops once no plan can be farther than this share of an axis's range from those found.")
    ]
    public double Until { get; init; }
}

/// <summary>
/// ORACLE (Turan, Moret and Bardow, 2025). It takes the point of the outer set that is farthest from the hull of the
/// plans, and finds the plan nearest to it. That plan widens the hull, and its duals cut the point off.
/// </summary>
[Method(
    "oracle",
    "Proves how far any plan can lie from the mixes of those found, and narrows that.",
    ScalesAxes = true,
    NeedsConvexRegion = true
)]
internal sealed class OracleMethod : IMethod
{
    // The outer set starts with two to this power of corners.
    private const int MostAxes = 12;

    // As a share of a range: what the solves can tell from zero.
    private const double Noise = 1e-6;

    private readonly double until;

    public OracleMethod(OracleOptions options, PluginContext plugin)
    {
        until = Math.Max(options.Until, Noise);
        if (plugin.AxisNames.Length > MostAxes)
            throw new InputException(
                $"oracle takes at most {MostAxes} axes, and the run has {plugin.AxisNames.Length}. Sum some."
            );
    }

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        var gap = new Gap(region, context);
        var cuts = JsonSerializer.Deserialize<List<double[]>>(context.State ?? "[]")!;
        cuts.ForEach(cut => gap.Outer.Cut(cut[..^1], cut[^1]));
        try
        {
            while (Measure(gap, context) is { } corner && corner.Distance > until)
            {
                var (result, cut) = Approach(corner, gap, region);
                if (cut is not null)
                {
                    gap.Outer.Cut(cut[..^1], cut[^1]);
                    cuts.Add(cut);
                    context.SaveState(JsonSerializer.Serialize(cuts));
                }

                yield return result;
                if (corner.Plans == gap.Plans && gap.Outer.Corners.Contains(corner))
                    yield break;
            }

            context.Conclude(
                FormattableString.Invariant($"No plan lies farther than {until:G3} of a range from the mixes of these.")
            );
        }
        finally
        {
            // The host stops asking once it has its last plan, which the measure must count too.
            if (!context.Cancellation.IsCancellationRequested)
                Measure(gap, context);
        }
    }

    private static Corner? Measure(Gap gap, MethodContext context)
    {
        var corner = gap.Farthest();
        context.Publish(
            "worstDistanceAtMost",
            corner?.Distance is > 0 and var distance ? distance : 0,
            "Proven: every plan within the budget is this near to a mix of those found, "
                + "on each axis, as a share of its range."
        );
        return corner;
    }

    // The plan nearest to a corner, and the half-space that this proves: a normal, then its bound.
    private static (SearchResult Result, double[]? Cut) Approach(Corner corner, Gap gap, IRegion region)
    {
        var query = region.CreateQuery();
        var distance = query.AddVariable("distance");
        var rows = gap.SharesIn(query)
            .Zip(corner.Point, (share, aim) =>
                (Above: query.Add(share - distance <= aim), Below: query.Add(share + distance >= aim))
            )
            .ToList();
        query.Minimize(distance);
        var result = region.Solve(query);
        if (result.Answer is not { Bound: > Noise } answer)
            return (result, null);

        // Without duals, a search along the corner's own direction gives the half-space.
        if (answer.Duals.IsEmpty)
            return (result, gap.HalfSpaceOf(region.Search(gap.WeightsFor(corner.Direction))));
        double[] normal = [.. rows.Select(row => -answer.Duals[row.Above] - answer.Duals[row.Below])];
        return (result, [.. normal, answer.Bound + normal.Zip(corner.Point, (weight, aim) => weight * aim).Sum()]);
    }
}
