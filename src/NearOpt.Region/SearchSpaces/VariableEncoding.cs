using System.Buffers;

namespace NearOpt.Region;

/// <summary>A position is the value of every variable, with integers rounded. No solver is called.</summary>
internal sealed class VariableEncoding(IRegion region, RegionShape shape) : IEncoding
{
    // Room for rounding errors only, far inside the verifier's tolerance.
    private const double Slack = 1e-12;

    private readonly LinearModel model = shape.WithBudget;

    public ImmutableArray<double> Lower => model.Lower;

    public ImmutableArray<double> Upper => model.Upper;

    public int LargestBatch => int.MaxValue;

    public void Prepare(int wanted, Random random) { }

    /// <summary>
    /// A point of the box. Half are drawn towards the optimum, since the region is often a sliver beside it.
    /// </summary>
    public double[] Draw(Random random)
    {
        var reach = random.Next(2) == 0 ? 1 : Math.Pow(100, -random.NextDouble());
        return
        [
            .. region.Optimum.Values.Select(
                (best, j) =>
                    Math.Clamp(
                        best + reach * (Lower[j] + random.NextDouble() * (Upper[j] - Lower[j]) - best),
                        Lower[j],
                        Upper[j]
                    )
            ),
        ];
    }

    public double Evaluate(ReadOnlySpan<double> position, Span<double> point)
    {
        var buffer = ArrayPool<double>.Shared.Rent(position.Length);
        var values = Round(position, buffer);
        for (var i = 0; i < point.Length; i++)
            point[i] = shape.Axes.Terms.Dot(i, values) / region.Axes[i].Scale;
        var violation = 0.0;
        for (var i = 0; i < model.RowCount; i++)
        {
            var sum = model.Rows.Dot(i, values);
            var bound = Math.Max(model.RowLower[i], Math.Min(model.RowUpper[i], sum));
            violation += Math.Max(0, Math.Abs(sum - bound) / Math.Max(1, Math.Abs(bound)) - Slack);
        }
        ArrayPool<double>.Shared.Return(buffer);
        return violation;
    }

    public IReadOnlyList<double[]?> Extend(IEnumerable<ImmutableArray<double>> directions) => [];

    public double[] Carry(double[] position) => position;

    public SearchResult Realise(double[] position) => region.Verify(Round(position, new double[position.Length]));

    public SearchResult Fallback(ISearchSpace space, Random random) =>
        HostSide.SearchResult(
            SearchStatus.Rejected,
            null,
            new()
            {
                Reason =
                    "the metaheuristic met no new feasible position among the variables, where \"space\": \"mixes\" may do better",
            }
        );

    private Span<double> Round(ReadOnlySpan<double> position, double[] buffer)
    {
        for (var j = 0; j < position.Length; j++)
            buffer[j] = model.IsInteger[j]
                ? Math.Max(Math.Ceiling(Lower[j]), Math.Min(Math.Floor(Upper[j]), Math.Round(position[j])))
                : position[j];
        return buffer.AsSpan(0, position.Length);
    }
}
