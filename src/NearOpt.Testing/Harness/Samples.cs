namespace NearOpt.Testing;

/// <summary>Fixed pseudo-random inputs, so that a failure repeats.</summary>
internal static class Samples
{
    /// <summary>Lengths on both sides of the width of a SIMD register.</summary>
    public static IEnumerable<int> Lengths => [1, 2, 5, 19];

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
    public static void AssertThreadSafe(IReadOnlyList<Func<double>> calls, TimeSpan patience)
    {
        const int Threads = 4,
            Rounds = 200;
        double[] alone = [.. calls.Select(call => call())];
        var agreed = Deadline.Together(
            [
                .. Enumerable
                    .Range(0, Threads)
                    .Select(thread =>
                        (Func<bool>)(
                            () =>
                                Enumerable
                                    .Range(thread * 7, Rounds * calls.Count)
                                    .All(k => calls[k % calls.Count]().Equals(alone[k % calls.Count]))
                        )
                    ),
            ],
            patience
        );
        Assert.That(
            agreed,
            Is.All.True,
            "A result changed between calls. Keep no changing state: several threads share one instance."
        );
    }
}
