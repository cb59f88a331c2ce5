using System.Numerics.Tensors;

namespace NearOpt.Reporting;

/// <summary>A verified solution made from stored ones.</summary>
/// <param name="Values">One per variable.</param>
/// <param name="Objective">The model's own objective.</param>
/// <param name="Point">The value of each axis, then of each tracked quantity.</param>
/// <param name="Parts">The solutions that it is made of, largest share first.</param>
internal sealed record Blend(
    ImmutableArray<double> Values,
    double Objective,
    ImmutableArray<double> Point,
    ImmutableArray<(int Id, double Share)> Parts
);

/// <summary>
/// Answers a question from a run's stored solutions, without solving its model. The region of an LP is convex, so any
/// mix of them lies in it.
/// </summary>
internal sealed class Blender
{
    private readonly ResultFolder folder;
    private readonly RegionShape shape;

    /// <exception cref="InputException">The folder is damaged, or its model is gone or has changed.</exception>
    public Blender(ResultFolder folder, string? modelPath, CancellationToken cancellation)
    {
        var file = folder.ReadUnchangedModel(modelPath, cancellation);
        this.folder = folder;
        shape = folder.ReadRegion(file.Model);
        var tracked = folder.ReadTracked().DistinctBy(row => row.Id).ToDictionary(row => row.Id, row => row.Values);
        Rows = folder.ReadAlternatives().ConvertAll(row => row with { Point = [.. row.Point, .. TrackedIn(row.Id)] });
        if (Rows.Count == 0)
        {
            throw new InputException(
                $"{folder.Path} lists no solution in alternatives.csv. "
                    + "Running the same experiment into it again restores the file."
            );
        }

        IEnumerable<double> TrackedIn(int id) =>
            shape.Settings.Tracked.Count == 0 ? []
            : tracked.TryGetValue(id, out var listed) ? listed
            : shape.Settings.Tracked.PointOf(folder.ReadSolution(id, Model));
    }

    /// <summary>Without integrality if the run relaxed it.</summary>
    public LinearModel Model => shape.Model;

    public RegionShape Shape => shape;

    /// <summary>Each point is followed by the tracked quantities.</summary>
    public List<AlternativeRow> Rows { get; }

    /// <summary>
    /// The best blend by the aim, and of those the one with the best objective; null if none meets the conditions.
    /// </summary>
    /// <exception cref="InputException">The blend fails verification.</exception>
    public Blend? Find(IEnumerable<Condition> where, Aim? aim, ISolverBackend solver, CancellationToken cancellation)
    {
        // The optimum may break the run's limits, and can then be only part of a mix.
        var limits = shape.Settings.Limits.Select(limit => new Condition(new(limit.Axis), limit.Min, limit.Max));
        var tracked = shape.Settings.TrackedLimits.Select(limit => new Condition(
            new(shape.Axes.Count + limit.Axis),
            limit.Min,
            limit.Max
        ));
        Condition[] conditions = [.. where, .. limits, .. tracked];
        var cheapest = new Aim(Quantity.Objective, IsMax: Model.Sense == ObjectiveSense.Maximize);
        var finder = new MixFinder(Rows, conditions, aim is null ? [cheapest] : [aim, cheapest]);
        var shares = Model switch
        {
            _ when Model.IsDiscrete() => finder.Pick(),
            { IsLinear: true } => finder.Mix(solver, cancellation),
            _ => new QuadraticMixFinder(folder, shape, Rows).Mix(
                conditions,
                aim,
                new(solver) { Cancellation = cancellation }
            ),
        };
        if (shares is null)
            return null;

        var parts = Rows.Zip(shares, (row, share) => (row.Id, Share: share))
            .Where(part => part.Share > 0)
            .OrderByDescending(part => part.Share)
            .ToImmutableArray();
        return Verified(Combine(parts), conditions, parts);
    }

    /// <exception cref="InputException">The values fail verification.</exception>
    public Blend Verified(double[] values, Condition[] conditions, ImmutableArray<(int Id, double Share)> parts)
    {
        var row = new AlternativeRow(
            -1,
            shape.Objective.ValueOf(values),
            [.. shape.Axes.PointOf(values), .. shape.Settings.Tracked.PointOf(values)]
        );
        if (shape.FaultOf(values) is { } fault)
            throw Unverified(fault);
        if (!conditions.All(condition => condition.HoldsIn(row)))
            throw Unverified("it misses a condition");
        return new(values.Freeze(), row.Objective, row.Point, parts);
    }

    private static InputException Unverified(string fault) =>
        new($"The blend fails verification, so nothing was written: {fault}. Check the folder with 'nearopt verify'.");

    private double[] Combine(ImmutableArray<(int Id, double Share)> parts)
    {
        var mixed = new double[Model.VariableCount];
        foreach (var (id, share) in parts)
            TensorPrimitives.MultiplyAdd(folder.ReadSolution(id, Model), share, mixed, mixed);
        var tidy = shape.Tidy(mixed);
        return shape.FaultOf(tidy) is null ? tidy : mixed;
    }
}
