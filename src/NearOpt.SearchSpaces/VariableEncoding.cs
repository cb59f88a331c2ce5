using System.Buffers;

namespace NearOpt.SearchSpaces;

/// <summary>A position is the value of every variable, with integers rounded. No solver is called.</summary>
internal sealed class VariableEncoding(IRegion region, RegionShape shape) : IEncoding
{
    // A start that is drawn towards the optimum comes up to this many times closer to it.
    private const double MostContraction = 100;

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
        var reach = random.Next(2) == 0 ? 1 : Math.Pow(MostContraction, -random.NextDouble());
        double[] position = [.. region.Optimum.Values];
        for (var j = 0; j < position.Length; j++)
        {
            var anywhere = Lower[j] + random.NextDouble() * (Upper[j] - Lower[j]);
            position[j] = Math.Clamp(position[j] + reach * (anywhere - position[j]), Lower[j], Upper[j]);
        }
        return position;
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
            violation += Math.Max(0, Math.Abs(sum - bound) / Math.Max(1, Math.Abs(bound)) - Tolerances.Rounding);
        }
        ArrayPool<double>.Shared.Return(buffer);
        return violation;
    }

    public IReadOnlyList<double[]?> Extend(IEnumerable<ImmutableArray<double>> directions) => [];

    public double[] Carry(double[] position) => position;

    public SearchResult Realise(double[] position) => region.Verify(Round(position, new double[position.Length]));

    public SearchResult Fallback(ISearchSpace space, Random random)
    {
        const string Reason =
            "the metaheuristic met no new feasible position among the variables, "
            + "where \"space\": \"mixes\" may do better";
        return HostSide.SearchResult(SearchStatus.Rejected, null, new() { Termination = Termination.Failure(Reason) });
    }

    private Span<double> Round(ReadOnlySpan<double> position, double[] buffer)
    {
        for (var j = 0; j < position.Length; j++)
            buffer[j] = model.IsInteger[j] ? NearestWithinBounds(position[j], j) : position[j];
        return buffer.AsSpan(0, position.Length);
    }

    private double NearestWithinBounds(double value, int variable)
    {
        var capped = Math.Min(Math.Floor(Upper[variable]), Math.Round(value));
        return Math.Max(Math.Ceiling(Lower[variable]), capped);
    }
}
