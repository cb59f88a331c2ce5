using CsCheck;

namespace NearOpt.Formats.Tests;

/// <summary>
/// Runs a property on the same cases every time. CsCheck's own seed fixes only the first case of a run.
/// </summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> generator, int count, Action<T> property)
    {
        for (var i = 0; i < count; i++)
            generator.Sample(property, seed: new PCG(1, (ulong)i).ToString(), iter: 1, threads: 1);
    }
}
