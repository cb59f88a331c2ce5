namespace NearOpt.Infrastructure;

/// <summary>A basis with its pricing weights, from which any <see cref="DualSimplex"/> of its LP can start.</summary>
public sealed class SavedBasis
{
    internal SavedBasis(Place[] places, float[] weights) => (Places, Weights) = (places, weights);

    /// <summary>The memory that it takes.</summary>
    public long Bytes => Places.Length + (long)sizeof(float) * Weights.Length;

    internal Place[] Places { get; }

    internal float[] Weights { get; }
}
