using System.Numerics.Tensors;

namespace NearOpt.SearchSpaces;

/// <summary>
/// A position holds one number from 0 to 1 per solution of a pool, and stands for their mix in proportion to the
/// squares. On an LP every mix is feasible, by convexity. The squares keep small numbers from dragging a mix towards
/// the pool's middle.
/// </summary>
internal sealed class MixEncoding(IRegion region, RegionShape shape) : IEncoding
{
    // Random searches that stock the pool: enough to span a few axes, and an opposite pair per alternative sought.
    private const int FewestRandomSearches = 6;
    private const int RandomSearchesEach = 2;

    private readonly SolutionPool pool = new(region);
    private readonly int foundBefore = region.Found.Count;
    private int randomSearches;

    public ImmutableArray<double> Lower { get; private set; } = [];

    public ImmutableArray<double> Upper { get; private set; } = [];

    // Each alternative of a batch brings several solutions into the pool, which is trimmed only between batches.
    public int LargestBatch => pool.Capacity / 4;

    public void Prepare(int wanted, Random random)
    {
        // Without weights a search gives the cheapest solution in the region, which is not the optimum if that breaks a
        // limit.
        if (pool.Members.Count == 0)
        {
            var optimum = region.Verify(region.Optimum.Values.AsSpan());
            pool.Add(optimum.Solution is null ? region.Search(new double[region.Axes.Length]) : optimum);
        }
        var foundSince = region.Found.Count - foundBefore;
        var due = Math.Max(FewestRandomSearches, RandomSearchesEach * Math.Min(wanted, LargestBatch) + foundSince);
        pool.SearchAtRandom(due - randomSearches, random);
        randomSearches = Math.Max(randomSearches, due);
        pool.Trim();
        Resize();
    }

    /// <summary>
    /// Mostly one solution, with some of two others. An even draw would put every start near the pool's middle.
    /// </summary>
    public double[] Draw(Random random)
    {
        var position = new double[Lower.Length];
        position[random.Next(position.Length)] = random.NextDouble();
        position[random.Next(position.Length)] = random.NextDouble();
        position[random.Next(position.Length)] = 1;
        return position;
    }

    public double Evaluate(ReadOnlySpan<double> position, Span<double> point) =>
        Mix(position, point, static (pool, member) => pool.PointOf(member)) ? 0 : 1;

    public IReadOnlyList<double[]?> Extend(IEnumerable<ImmutableArray<double>> directions)
    {
        var reached = pool.SearchUntried([.. directions]);
        if (pool.Members.Count == Lower.Length)
            return [];
        Resize();
        return [.. reached.Select(member => member < 0 ? null : PositionOf(member))];
    }

    public double[] Carry(double[] position) => [.. position, .. new double[Lower.Length - position.Length]];

    public SearchResult Realise(double[] position)
    {
        var values = new double[region.Model.VariableCount];
        Mix(position, values, static (pool, member) => pool.ValuesOf(member));

        // A whole target also spares the repair from proving, integer by integer, that a fractional one is out of
        // reach.
        for (var j = 0; j < values.Length; j++)
            values[j] = region.Model.IsInteger[j] ? Math.Round(values[j]) : values[j];
        if (region.Verify(values) is { Solution: not null } verified)
            return verified;
        double[] target = [.. shape.Axes.PointOf(values).Select((value, i) => value / region.Axes[i].Scale)];
        return region.SearchNearest(target, [.. region.Axes.Select(axis => axis.IsOpen ? 0.0 : 1)]);
    }

    public SearchResult Fallback(ISearchSpace space, Random random)
    {
        var unused = pool.Members.Where(member => region.IsNew(member.Solution!.Point.AsSpan()));
        if (unused.MaxBy(member => space.Fitness(member.Solution!.Point.AsSpan())) is { } fittest)
            return fittest;
        var result = region.Search(pool.RandomBoundedDirection(random).AsSpan());
        pool.Add(result);
        return result;
    }

    private double[] PositionOf(int member)
    {
        var position = new double[Lower.Length];
        position[member] = 1;
        return position;
    }

    private void Resize()
    {
        Lower = new double[pool.Members.Count].Freeze();
        Upper = Arrays.Filled(pool.Members.Count, 1.0).Freeze();
    }

    /// <summary>False if the position gives no solution a share; the mix is then the first solution.</summary>
    private bool Mix(
        ReadOnlySpan<double> position,
        Span<double> mix,
        Func<SolutionPool, int, ImmutableArray<double>> part
    )
    {
        var total = TensorPrimitives.SumOfSquares(position);
        if (total == 0)
        {
            part(pool, 0).CopyTo(mix);
            return false;
        }
        mix.Clear();
        for (var j = 0; j < position.Length; j++)
        {
            if (position[j] != 0)
                TensorPrimitives.MultiplyAdd(part(pool, j).AsSpan(), position[j] * position[j] / total, mix, mix);
        }
        return true;
    }
}
