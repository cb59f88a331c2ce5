using System.Numerics.Tensors;

namespace NearOpt.Core.Tests;

internal sealed class ProjectionTests
{
    private const int Size = 12;

    /// <summary>A point is the nearest exactly if no feasible point lies on the origin's side of it.</summary>
    [Test]
    public void No_feasible_point_lies_nearer_to_the_origin([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        double[] inside = [.. Regions.Directions(random, Size).Select(value => 5 * value)];
        double[] lower = [.. inside.Select(value => value - 3 * random.NextDouble())];
        double[] upper = [.. inside.Select(value => value + 3 * random.NextDouble())];
        var projection = new Projection(lower, upper, tolerance: 1e-10);
        var draft = new ModelDraft();
        foreach (var (least, most) in lower.Zip(upper))
            draft.AddVariable(least, most);

        for (var row = 0; row < 3 * Size; row++)
        {
            var normal = Regions.Directions(random, Size);
            TensorPrimitives.Divide<double>(normal, TensorPrimitives.Norm<double>(normal), normal);
            var bound = Regions.Dot(normal, inside) + random.NextDouble();
            draft.AddDense(normal);
            draft.EndRow(double.NegativeInfinity, bound);
            projection.Add(normal, bound);
            Assert.That(projection.Solve());
        }

        var (point, feasible) = (projection.Point, draft.Build());
        Assert.That(Verifier.FaultOf(feasible, point), Is.Null);
        Assert.That(
            Regions.OptimumOf(feasible.With(costs: [.. point])).Value,
            Is.EqualTo(Regions.Dot(point, point)).Within(1e-6)
        );
    }

    [Test]
    public void An_empty_set_has_no_nearest_point()
    {
        var projection = new Projection([0, 0], [1, 1], tolerance: 1e-10);
        projection.Add([-0.6, -0.8], -1.5);

        Assert.That(projection.Solve(), Is.False);
    }
}
