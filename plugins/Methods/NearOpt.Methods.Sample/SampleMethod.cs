using Microsoft.Extensions.Logging;
using NearOpt.Geometry;

namespace NearOpt.Methods.Sample;

/// <summary>Finds vertices, walks through their hull in the space of the axes, and mixes a plan at each stop.</summary>
[Method(
    "sample",
    "Spreads plans evenly through the inside of the region, as mixes of its vertices. For LPs.",
    NeedsConvexRegion = true,
    SamplesEvenly = true,
    ScalesAxes = true
)]
internal sealed class SampleMethod : IMethod
{
    // With more, a step takes so long, and a walk so many steps, that a plan would take minutes.
    private const int MostAxes = 100;

    // Hit-and-run forgets where it was after about the dimension squared steps, in a body that is round.
    private const int FewestSteps = 20;
    private const int MostSteps = 200;

    // The walk starts at the centre, which is not a typical place, so the first stops are passed over.
    private const int BurnInStops = 5;

    private readonly SampleOptions options;

    public SampleMethod(SampleOptions options, PluginContext plugin)
    {
        this.options = options;
        if (plugin.AxisNames.Length > MostAxes)
        {
            throw new InputException(
                $"sample works on up to {MostAxes} axes, and this run has {plugin.AxisNames.Length}. "
                    + "Name fewer under \"explore\", or sum them, for example by technology."
            );
        }
    }

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        if (region.IsLean)
        {
            context.Logger.LogWarning(
                "\"lean\" trims each plan after it is drawn, so the plans of sample lie on the region's lower edge "
                    + "and are not spread evenly. Set \"lean\": false for an even sample."
            );
        }
        var vertices = new Vertices(region);
        if (vertices.Find(context, options.Searches) is { } failure)
            yield return failure;
        if (vertices.Solutions.Count == 0)
            yield break;

        ImmutableArray<double>[] points = [.. vertices.Solutions.Select(solution => solution.Point)];
        var rounded = Rounding.Of([.. points.Select(Frame.Around(region.Axes, points).Place)]);
        var dimension = rounded[0].Length;
        if (dimension == 0)
            yield break;

        // Numbered by the work done, so that a resumed run draws afresh, and apart from the searches' streams.
        var walk = new HitAndRun(rounded, context.CreateRandom(-region.Found.Count), context.Cancellation);
        var steps = options.Steps ?? UsualSteps(dimension, context.Logger);
        using var mixer = new Mixer(vertices.Solutions, rounded, context.Solver);
        walk.Advance(BurnInStops * steps);
        while (true)
            yield return region.Verify(mixer.ValuesAt(walk.Advance(steps), context.Cancellation));
    }

    private static int UsualSteps(int dimension, ILogger logger)
    {
        var needed = dimension * dimension;
        if (needed > MostSteps)
        {
            logger.LogWarning(
                "The hull has {Dimension} dimensions, so successive plans of sample resemble each other. "
                    + "Explore fewer axes, or set its option steps to {Steps}.",
                dimension,
                needed
            );
        }
        return Math.Clamp(needed, FewestSteps, MostSteps);
    }
}
