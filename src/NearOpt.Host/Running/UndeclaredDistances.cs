namespace NearOpt.Host;

/// <summary>Stands in for the metric and the fitness rule of a method that has not said that it uses them.</summary>
internal sealed class UndeclaredDistances : IDistanceMetric, IFitnessRule
{
    public static UndeclaredDistances Instance { get; } = new();

    public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => throw Misuse();

    public bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient) => throw Misuse();

    public double Combine(ReadOnlySpan<double> distances) => throw Misuse();

    private static InvalidOperationException Misuse() =>
        new("it uses the metric or the fitness rule, so its [Method] attribute must set UsesDistances = true.");
}
