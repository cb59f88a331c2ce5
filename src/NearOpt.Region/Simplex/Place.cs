namespace NearOpt.Region;

/// <summary>Where a variable is. For the two bounds, the number is the direction in which it can move.</summary>
internal enum Place : sbyte
{
    AtUpper = -1,
    Basic = 0,
    AtLower = 1,
    Free = 2,
}

/// <summary>A basis with its pricing weights, from which a solve can start again.</summary>
internal sealed record SavedBasis(Place[] Places, float[] Weights)
{
    public long Bytes => Places.Length + (long)sizeof(float) * Weights.Length;
}
