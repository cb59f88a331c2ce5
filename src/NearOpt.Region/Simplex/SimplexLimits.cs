namespace NearOpt.Region;

/// <summary>When a solve stops short of the optimum. It can go on from there.</summary>
/// <param name="Cutoff">The objective is proven to be above this.</param>
/// <param name="Work">The simplex has done this much work in its life.</param>
/// <param name="Time">The solve has taken this long; null for no limit.</param>
internal readonly record struct SimplexLimits(double Cutoff, long Work, TimeSpan? Time)
{
    public static SimplexLimits None => new(double.PositiveInfinity, long.MaxValue, null);
}
