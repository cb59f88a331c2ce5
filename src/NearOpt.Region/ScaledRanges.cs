namespace NearOpt.Region;

/// <summary>The ends of the axes in a method's units.</summary>
internal sealed class ScaledRanges(AxisRanges unscaled, ImmutableArray<Axis> scaled) : IAxisRanges
{
    public ImmutableArray<double> Minima(IReadOnlyList<int> axes) => Ends(axes, isMax: false);

    public ImmutableArray<double> Maxima(IReadOnlyList<int> axes) => Ends(axes, isMax: true);

    private ImmutableArray<double> Ends(IReadOnlyList<int> axes, bool isMax) =>
        [.. unscaled.Find(axes, isMax).Zip(axes, (end, axis) => end / scaled[axis].Scale)];
}
