namespace NearOpt.Region;

/// <summary>The ends of the axes in a method's units.</summary>
internal sealed class ScaledRanges(AxisRanges unscaled, ImmutableArray<Axis> scaled) : IAxisRanges
{
    public ImmutableArray<double> Minima(IReadOnlyList<int> axes) => Ends(axes, isMax: false);

    public ImmutableArray<double> Maxima(IReadOnlyList<int> axes) => Ends(axes, isMax: true);

    public (ImmutableArray<double> Minima, ImmutableArray<double> Maxima) Estimate(IReadOnlyList<int> axes)
    {
        if (unscaled.Estimates is { } guessed)
            return (
                [.. axes.Select(i => guessed[i].Min / scaled[i].Scale)],
                [.. axes.Select(i => guessed[i].Max / scaled[i].Scale)]
            );
        var maxima = Maxima(axes);
        return (Minima(axes), maxima);
    }

    private ImmutableArray<double> Ends(IReadOnlyList<int> axes, bool isMax) =>
        [.. unscaled.Find(axes, isMax).Zip(axes, (end, axis) => end / scaled[axis].Scale)];
}
