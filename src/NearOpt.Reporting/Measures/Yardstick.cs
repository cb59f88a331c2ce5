using System.Numerics.Tensors;
using NearOpt.Geometry;

namespace NearOpt.Reporting;

/// <summary>How far a run had come after one of its searches.</summary>
/// <param name="Solves">Its searches so far.</param>
/// <param name="Seconds">Its time in searching, shared among the searches by how long their solves took.</param>
/// <param name="Coverage">The mean share of the yardstick's widths that its plans span.</param>
/// <param name="Spread">The mean distance between two plans, as a share of the diagonal of the region's box.</param>
internal sealed record ProgressStep(int Solves, double Seconds, double Coverage, double Spread);

/// <summary>One set of directions, and one width along each, by which all runs on a region are scored.</summary>
internal sealed class Yardstick
{
    // Multiplications for all widths together: about a second.
    private const double StepAllowance = 1e9;
    private const int FewestDirections = 16;
    private const int MostDirections = 200;

    // Enough for a smooth line, and few enough that a large sweep's page stays small.
    private const int MostSteps = 100;
    private const int StoredDigits = 5;

    private readonly Frame frame;
    private readonly double[][] directions;
    private readonly double[] widths;

    public Yardstick(IReadOnlyList<RunData> runs)
    {
        List<ImmutableArray<double>> points = [.. runs.SelectMany(run => run.Inside, (_, row) => row.Point)];
        var envelope = Coverage.Enclose(runs[0], runs.SelectMany(run => run.Journal), points);
        IsProven = envelope is not null;
        frame = envelope?.Frame ?? Frame.Around(runs[0].Axes, points);

        var affordable = StepAllowance / (envelope?.StepsPerDirection ?? 1);
        var count = frame.Dimension == 0 ? 0 : (int)Math.Clamp(affordable, FewestDirections, MostDirections);
        var random = new Random(1);
        directions = [.. Enumerable.Range(0, count).Select(_ => Vectors.RandomDirection(random, frame.Dimension))];
        var hull = new InnerSet(points.Select(frame.Place));
        widths = Array.ConvertAll(directions, direction => WidthAlong(direction, hull, envelope?.Outer));
    }

    /// <summary>The widths hold the whole region. Otherwise they are those of all runs' plans together.</summary>
    public bool IsProven { get; }

    public int DirectionCount => directions.Length;

    /// <summary>The start, some of the searches that found a plan, and the end.</summary>
    public ImmutableArray<ProgressStep> ProgressOf(RunData run)
    {
        List<SearchEntry> searches = [.. run.Searches];
        var inSolves = searches.Sum(search => search.Seconds);
        var stretch = inSolves > 0 ? run.Manifest.Seconds.Search / inSolves : 0;
        var stride = 1 + run.Rows.Count / MostSteps;
        var tally = new Tally(this);
        if (run.OptimumIsInside)
            tally.Add(run.Rows[0].Point);

        List<ProgressStep> steps = [new(0, 0, 0, 0)];
        var (found, seconds) = (0, 0.0);
        foreach (var (position, search) in searches.Index())
        {
            seconds += stretch * search.Seconds;
            var isNew = search.Outcome == Outcome.Found && found + 1 < run.Rows.Count;
            if (isNew)
                tally.Add(run.Rows[++found].Point);
            if ((isNew && found % stride == 0) || position == searches.Count - 1)
                steps.Add(new(position + 1, Stored(seconds), Stored(tally.Coverage), Stored(tally.Spread)));
        }
        return [.. steps];
    }

    private static double Stored(double value) => Figures.Round(value, StoredDigits);

    private static double WidthAlong(double[] direction, InnerSet hull, OuterSet? outer)
    {
        var (least, most) = hull.Reach(direction);
        if (outer is null)
            return most - least;
        var proven = outer.Furthest(direction).Bound + outer.Furthest(Vectors.Times(-1, direction)).Bound;
        return Math.Max(proven, most - least);
    }

    /// <summary>The scores of a growing set of plans.</summary>
    private sealed class Tally(Yardstick yardstick)
    {
        private readonly List<double[]> points = [];
        private readonly double[] least = [.. yardstick.widths.Select(_ => double.PositiveInfinity)];
        private readonly double[] most = [.. yardstick.widths.Select(_ => double.NegativeInfinity)];
        private double distances;

        private bool HasExtent => points.Count > 1 && yardstick.frame.Dimension > 0;

        public double Coverage =>
            HasExtent
                ? yardstick.widths.Select((width, k) => width > 0 ? (most[k] - least[k]) / width : 1).Average()
                : 0;

        public double Spread =>
            HasExtent ? distances / Pairs.CountOf(points.Count) / Math.Sqrt(yardstick.frame.Dimension) : 0;

        public void Add(ImmutableArray<double> plan)
        {
            double[] point = [.. yardstick.frame.Place(plan)];
            foreach (var (k, direction) in yardstick.directions.Index())
            {
                var reach = TensorPrimitives.Dot<double>(direction, point);
                (least[k], most[k]) = (Math.Min(least[k], reach), Math.Max(most[k], reach));
            }
            if (point.Length > 0)
                distances += points.Sum(other => TensorPrimitives.Distance<double>(other, point));
            points.Add(point);
        }
    }
}
