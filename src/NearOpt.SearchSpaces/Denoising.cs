namespace NearOpt.SearchSpaces;

/// <summary>
/// A solver's last digits depend on which worker it ran in, and a population amplifies them into another answer. So a
/// metaheuristic sees the solver's points in single precision.
/// </summary>
internal static class Denoising
{
    public static ImmutableArray<double> Denoised(this ImmutableArray<double> point)
    {
        var threshold = Tolerances.Zero * point.Select(Math.Abs).DefaultIfEmpty().Max();
        return [.. point.Select(value => Math.Abs(value) <= threshold ? 0.0 : (float)value)];
    }
}
