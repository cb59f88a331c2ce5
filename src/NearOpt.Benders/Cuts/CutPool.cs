namespace NearOpt.Infrastructure;

/// <summary>
/// The cuts made so far, with the designs that they were made at. They hold for every budget, method and seed, so
/// workers and runs share them by merging their pools. Without them a run only takes longer. Use it from one thread.
/// </summary>
public sealed class CutPool
{
    internal const int MostEvaluations = 3000;

    private readonly List<Evaluation> evaluations = [];
    private readonly Dictionary<Evaluation, long> lastUse = new(Evaluation.Sameness);
    private long uses;

    /// <summary>Whether there is anything worth keeping.</summary>
    public bool IsEmpty => evaluations.Count == 0;

    /// <summary>
    /// Hears at once, and from any thread, of the cuts of each solver that started from this pool. The bytes can be
    /// appended to those of <see cref="Save"/>.
    /// </summary>
    public Action<byte[]>? Journal { get; set; }

    /// <summary>Oldest first.</summary>
    internal IReadOnlyList<Evaluation> Evaluations => evaluations;

    internal IEnumerable<Cut> Cuts => evaluations.SelectMany(evaluation => evaluation.Cuts);

    /// <summary>A basis for each subproblem, which saves a cold solve. They are large, and are not saved.</summary>
    internal (Guid Fingerprint, ImmutableArray<SavedBasis?> OfBlocks) Bases { get; set; }

    /// <summary>What <see cref="Save"/> gave, as far as it is whole.</summary>
    public static CutPool Load(byte[] bytes)
    {
        var pool = new CutPool();
        foreach (var evaluation in CutRecords.Read(bytes))
            pool.Add(evaluation);
        return pool;
    }

    /// <summary>The cuts as bytes.</summary>
    public byte[] Save()
    {
        using var bytes = new MemoryStream();
        foreach (var evaluation in evaluations)
            bytes.Write(CutRecords.Write(evaluation));
        return bytes.ToArray();
    }

    /// <summary>Takes in what another pool has and this one lacks.</summary>
    public void Merge(CutPool other)
    {
        foreach (var evaluation in other.evaluations)
            Add(evaluation);
        if (Bases.Fingerprint == Guid.Empty)
            Bases = other.Bases;
    }

    /// <summary>When there are too many, the quarter that has gone unused longest gives way.</summary>
    /// <returns>False if it has the same already.</returns>
    internal bool Add(Evaluation evaluation)
    {
        if (!lastUse.TryAdd(evaluation, ++uses))
            return false;
        evaluations.Add(evaluation);
        if (evaluations.Count > MostEvaluations)
        {
            var oldest = lastUse.Values.Order().ElementAt(MostEvaluations / 4);
            evaluations.RemoveAll(unused => lastUse[unused] < oldest && lastUse.Remove(unused));
        }

        return true;
    }

    /// <summary>The least that each block can cost with a design, by these cuts.</summary>
    internal double[] LeastCosts(Decomposition parts, double[] design)
    {
        double[] least = [.. parts.Subproblems.Select(subproblem => subproblem.LeastCost)];
        var linked = parts.LinkedIn(design);
        foreach (var cut in Cuts.Where(cut => !cut.IsFeasibility))
            least[cut.Block] = Math.Max(least[cut.Block], cut.ValueAt(linked[cut.Block]));
        return least;
    }

    /// <summary>Notes that a master has needed an evaluation of this pool.</summary>
    internal void MarkUsed(Evaluation evaluation) => lastUse[evaluation] = ++uses;
}
