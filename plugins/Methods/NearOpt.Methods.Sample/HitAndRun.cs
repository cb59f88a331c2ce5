using NearOpt.Geometry;

namespace NearOpt.Methods.Sample;

/// <summary>
/// A walk that in the long run is everywhere in a hull equally often (Smith 1984). Each step draws a line through the
/// position, and moves to a random point of the chord that the hull cuts from it.
/// </summary>
/// <param name="vertices">With the origin inside their hull, and a spread of the order of 1 in every direction.</param>
/// <param name="random">The only source of randomness.</param>
/// <param name="cancellation">Observed at each step.</param>
internal sealed class HitAndRun(double[][] vertices, Random random, CancellationToken cancellation)
{
    // The polar set grows without end as the position nears a face. Boxing it lets a chord overshoot by this much.
    private const double MostOvershoot = 1e-5;

    private readonly double[] position = new double[vertices[0].Length];

    /// <summary>Takes some steps, and gives the position reached.</summary>
    public double[] Advance(int steps)
    {
        for (var step = 0; step < steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var direction = Vectors.RandomDirection(random, position.Length);
            var polar = PolarSet();
            var ahead = 1 / polar.Furthest(direction).Bound;
            var behind = 1 / polar.Furthest(Vectors.Times(-1, direction)).Bound;
            Vectors.AddTo(position, random.NextDouble() * (ahead + behind) - behind, direction);
        }
        return [.. position];
    }

    /// <summary>
    /// All <c>a</c> with <c>a·(vertex − position) ≤ 1</c> for every vertex. If it reaches <c>r</c> along a direction,
    /// the hull's edge lies at <c>1 / r</c> from the position. So the hull's faces, which are far too many to list, are
    /// never needed.
    /// </summary>
    private OuterSet PolarSet()
    {
        var halfSpaces = new List<HalfSpace>(vertices.Length);
        foreach (var vertex in vertices)
        {
            double[] offset = [.. vertex];
            Vectors.AddTo(offset, -1, position);
            var distance = Vectors.Length(offset);
            if (distance > MostOvershoot)
                halfSpaces.Add(new([.. Vectors.Times(1 / distance, offset)], 1 / distance));
        }
        return new(position.Select(_ => -1 / MostOvershoot), position.Select(_ => 1 / MostOvershoot), halfSpaces);
    }
}
