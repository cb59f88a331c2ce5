namespace NearOpt.Methods.Spread;

/// <summary>Targets inside the region, between the plans that are known.</summary>
internal static class Mixes
{
    // Drawing a mix costs nothing beside solving for it.
    private const int Draws = 300;

    /// <summary>
    /// The drawn mix that is farthest from the plans shown; null if none is beyond the least distance.
    /// </summary>
    public static ImmutableArray<double>? Farthest(
        Candidates candidates,
        Separation separation,
        double least,
        Random random
    )
    {
        ImmutableArray<double>? farthest = null;
        var mix = new double[candidates.Known[0].Length];
        for (var draw = 0; draw < Draws; draw++)
        {
            // In the triangle of three plans, and more often than not on its edge, since the far places are there.
            Any().CopyTo(mix);
            MoveTowards(Any(), random.NextDouble());
            if (random.Next(3) == 0)
                MoveTowards(Any(), random.NextDouble() / 2);
            if (separation.ToNearest(mix, candidates.Shown, floor: least) is var distance && distance > least)
                (farthest, least) = ([.. mix], distance);
        }
        return farthest;

        ImmutableArray<double> Any() => candidates.Known[random.Next(candidates.Known.Count)];

        void MoveTowards(ImmutableArray<double> other, double share)
        {
            for (var i = 0; i < mix.Length; i++)
                mix[i] = double.Lerp(mix[i], other[i], share);
        }
    }
}
