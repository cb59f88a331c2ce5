namespace NearOpt.Region;

/// <summary>
/// A solver's last digits depend on which worker it ran in, and a population amplifies them into another answer. So a
/// metaheuristic sees the solver's points without them.
/// </summary>
internal static class Denoising
{
    private const double Speck = 1e-11;

    public static ImmutableArray<double> Denoised(this ImmutableArray<double> point)
    {
        var speck = Speck * point.Select(Math.Abs).DefaultIfEmpty().Max();
        return [.. point.Select(value => Math.Abs(value) <= speck ? 0.0 : (float)value)];
    }
}
