namespace NearOpt.Testing;

/// <summary>Fixed pseudo-random inputs, so that a failure repeats.</summary>
internal static class Samples
{
    /// <summary>More entries than a SIMD register holds, and no multiple of its width.</summary>
    public const int LongLength = 19;

    /// <summary>Two orders of one calculation differ by rounding alone, which stays below this percentage.</summary>
    public const double RoundingPercent = 1e-7;

    /// <summary>Lengths on both sides of the width of a SIMD register.</summary>
    public static IEnumerable<int> Lengths => [1, 2, 5, LongLength];

    /// <summary>Pairs of vectors of both signs, whose size runs from 0.001 to 100000.</summary>
    public static IEnumerable<(double[] A, double[] B)> Pairs(int length)
    {
        var random = new Random(length);
        for (var k = 0; k < 45; k++)
        {
            var size = Math.Pow(10, k % 9 - 3);
            yield return (Draw(), Draw());

            double[] Draw() => [.. Enumerable.Range(0, length).Select(_ => size * (2 * random.NextDouble() - 1))];
        }
    }

    public static string Show(IEnumerable<double> values) =>
        $"({string.Join(", ", values.Select(value => FormattableString.Invariant($"{value:G6}")))})";

    /// <summary>Calls that overlap on several threads give what they give one at a time.</summary>
    public static void AssertThreadSafe<T>(IEnumerable<T> inputs, Func<T, double> call, TimeSpan patience)
    {
        const int Threads = 4;
        const int Rounds = 200;
        const int Stagger = 7;
        var alone = inputs.Select(input => (Input: input, Result: call(input))).ToList();
        var jobs = Enumerable.Range(0, Threads).Select<int, Func<bool>>(thread => () => AgreesFrom(thread * Stagger));
        Assert.That(
            Deadline.Together([.. jobs], patience),
            Is.All.True,
            "A result changed between calls. Keep no changing state: several threads share one instance."
        );

        bool AgreesFrom(int start) =>
            Enumerable
                .Range(start, Rounds * alone.Count)
                .Select(k => alone[k % alone.Count])
                .All(known => call(known.Input).Equals(known.Result));
    }
}
