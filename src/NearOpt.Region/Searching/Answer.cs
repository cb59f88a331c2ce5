namespace NearOpt.Region;

/// <summary>The end of one search, in unscaled units.</summary>
internal sealed record Answer(SearchStatus Status)
{
    /// <summary>Verified values when solved; otherwise empty.</summary>
    public ImmutableArray<double> Values { get; init; } = [];

    public ImmutableArray<double> Point { get; init; } = [];

    /// <summary>The goal is nowhere in the region below this.</summary>
    public double Bound { get; init; } = double.NegativeInfinity;

    /// <summary>A limit or a solver error ended the search early, so a better solution may exist.</summary>
    public bool IsCutShort { get; init; }

    public string Reason { get; init; } = "";

    public double Seconds { get; init; }

    /// <summary>
    /// What the search cost, in the units of <see cref="CostSurface.Work"/>. Whole solves all count alike.
    /// </summary>
    public long Work { get; init; }

    /// <summary>What the search learnt of the cost surface, for the other workers.</summary>
    public ImmutableArray<Evaluation> Evaluations { get; init; } = [];

    public static Answer OutOfTime { get; } =
        new(SearchStatus.TimeLimit) { Reason = "it reached its limit before it had a verified solution" };

    public static Answer Solved(RegionShape shape, ImmutableArray<double> verified) =>
        new(SearchStatus.Solved) { Values = verified, Point = shape.Axes.PointOf(verified.AsSpan()).Freeze() };

    /// <summary>Verifies values that no solver of ours gave.</summary>
    public static Answer Check(RegionShape shape, ReadOnlySpan<double> values) =>
        shape.FaultOf(values) is { } fault ? new(SearchStatus.Rejected) { Reason = fault } : Solved(shape, [.. values]);
}
