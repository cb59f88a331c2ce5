namespace NearOpt.Infrastructure;

/// <summary>All of a run's randomness, forked by number so that threads cannot change it.</summary>
public static class RandomStreams
{
    /// <summary>
    /// <see cref="Random"/> gives related streams for nearby seeds, so the two numbers are hashed first.
    /// </summary>
    public static Random Create(long seed, long stream) => new((int)(Mix(Mix((ulong)seed) + (ulong)stream) >> 33));

    // The finaliser of SplitMix64.
    private static ulong Mix(ulong z)
    {
        z += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
