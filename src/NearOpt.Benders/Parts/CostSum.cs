using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// A total cost: a constant, the design's own costs, and those of some blocks. Most models have one, over all blocks. A
/// <see cref="WorstCase"/> has one for each group, and a design costs the largest.
/// </summary>
internal sealed record CostSum(double Held, ImmutableArray<double> DesignCosts, ImmutableArray<int> Blocks)
{
    /// <summary>The sums of a partitioned model.</summary>
    /// <param name="reduction">That the model came from.</param>
    /// <param name="partition">No block holds variables of two groups.</param>
    /// <param name="held">The value of each variable that cannot move, and zero for the others.</param>
    public static ImmutableArray<CostSum> Of(Reduction reduction, Partition partition, ImmutableArray<double> held)
    {
        var (model, design, blocks) = partition;
        return [.. Enumerable.Range(0, reduction.WorstCase?.Count ?? 1).Select(OfGroup)];

        CostSum OfGroup(int group)
        {
            var (constant, ofKept) = reduction.RestOf(group);
            return new(
                model.Constant + held.Select((value, j) => value * CostOf(j)).Sum() + constant,
                [.. design.Select(CostOf)],
                [.. Enumerable.Range(0, blocks.Length).Where(block => blocks[block].All(Counts))]
            );

            double CostOf(int j) => (Counts(j) ? model.Costs[j] : 0) + ofKept.GetValueOrDefault(j);

            // Allowances come after the variables that have groups.
            bool Counts(int j) =>
                reduction.WorstCase is not { GroupOf: var groups }
                || j >= groups.Length
                || groups[j] < 0
                || groups[j] == group;
        }
    }

    /// <summary>Its value without the blocks.</summary>
    public double Of(double[] design) => Held + TensorPrimitives.Dot(DesignCosts.AsSpan(), design);
}
