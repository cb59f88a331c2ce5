using NearOpt.Geometry;

namespace NearOpt.Methods.Sample;

/// <summary>
/// Turns a position in the hull into a whole solution. A small LP writes it with the least shares of the vertices, and
/// their mean, which lies at the origin, takes the rest.
/// </summary>
internal sealed class Mixer : IDisposable
{
    private readonly IReadOnlyList<Solution> vertices;
    private readonly double[] mean;
    private readonly int[] rows;
    private readonly ISolverSession session;

    /// <param name="vertices">What is mixed.</param>
    /// <param name="positions">Where each lies, with their mean at the origin.</param>
    /// <param name="solver">Solves the small LP.</param>
    public Mixer(IReadOnlyList<Solution> vertices, double[][] positions, ISolverBackend solver)
    {
        this.vertices = vertices;
        mean = new double[vertices[0].Values.Length];
        foreach (var vertex in vertices)
            Vectors.AddTo(mean, 1.0 / vertices.Count, vertex.Values.AsSpan());

        var builder = new ModelBuilder();
        Variable[] shares = [.. vertices.Select((_, j) => builder.AddVariable($"share{j}"))];
        rows = [.. Enumerable.Range(0, positions[0].Length)];
        foreach (var k in rows)
            builder.Add(LinearExpression.Sum(shares.Select((share, j) => positions[j][k] * share)).EqualTo(0));
        session = solver.Load(builder.Minimize(LinearExpression.Sum(shares)).Build());
    }

    public double[] ValuesAt(double[] position, CancellationToken cancellation)
    {
        var shares = SharesAt(position, cancellation);

        // Rounding errors can leave a position a hair outside the hull, where the shares add up to more than 1.
        var total = shares.Sum();
        var values = Vectors.Times(Math.Max(0, 1 - total), mean);
        foreach (var (j, share) in shares.Index().Where(entry => entry.Item > 0))
            Vectors.AddTo(values, share / Math.Max(1, total), vertices[j].Values.AsSpan());
        return values;
    }

    public void Dispose() => session.Dispose();

    private double[] SharesAt(double[] position, CancellationToken cancellation)
    {
        session.SetRowBounds(rows, position, position);
        var result = session.Solve(new() { Algorithm = LpAlgorithm.DualSimplex }, cancellation);
        if (result.Status != SolveStatus.Optimal)
            result = session.Solve(new() { FromScratch = true, Careful = true }, cancellation);
        if (result.Status != SolveStatus.Optimal)
            throw new InvalidOperationException($"the solver found no mix of the vertices (status {result.Status})");
        return [.. result.Values.Select(share => Math.Max(0, share))];
    }
}
