namespace NearOpt.Infrastructure;

/// <summary>Compares vectors by their values.</summary>
public sealed class VectorComparer : IEqualityComparer<ImmutableArray<double>>
{
    /// <summary>The one instance.</summary>
    public static VectorComparer Instance { get; } = new();

    /// <inheritdoc/>
    public bool Equals(ImmutableArray<double> x, ImmutableArray<double> y) => x.AsSpan().SequenceEqual(y.AsSpan());

    /// <inheritdoc/>
    public int GetHashCode(ImmutableArray<double> obj)
    {
        var hash = new HashCode();
        foreach (var value in obj)
            hash.Add(value);
        return hash.ToHashCode();
    }
}
