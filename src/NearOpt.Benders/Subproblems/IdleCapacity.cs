namespace NearOpt.Benders;

/// <summary>
/// Lowers the design's variables that cost nothing to what the subproblems' solutions use. The master has no reason to
/// keep them small.
/// </summary>
internal sealed class IdleCapacity(Decomposition parts, double[] design)
{
    private readonly ModelDraft draft = new(Shrinkable(parts.DesignModel, parts.Integers, design));

    /// <summary>Whether there is anything to lower.</summary>
    public bool HasAny => draft.Lower.Zip(draft.Upper).Any(bounds => bounds.First < bounds.Second);

    /// <summary>Keeps the bounds that the design moves from passing a subproblem's values.</summary>
    public void Keep(Subproblem block, ReadOnlySpan<double> scaledValues)
    {
        var linked = block.LinkedIn(design);
        var isFree = block.Linking.Select(k => draft.Lower[k] < draft.Upper[k]).ToArray();
        for (var row = 0; row < block.Moving.Length; row++)
        {
            var (count, last) = (0, 0);
            for (var k = block.Link.Starts[row]; k < block.Link.Starts[row + 1]; k++)
                (count, last) = isFree[block.Link.Columns[k]] ? (count + 1, k) : (count, last);
            if (count == 0)
                continue;

            // How far the bounds may move, which is at least not at all.
            var (variable, lower, upper) = block.Moving[row];
            var shift = block.Link.Dot(row, linked);
            var down = Math.Min(0, scaledValues[variable] - upper - shift);
            var up = Math.Max(0, scaledValues[variable] - lower - shift);
            if (count == 1)
            {
                var (k, rate) = (block.Linking[block.Link.Columns[last]], block.Link.Values[last]);
                draft.Lower[k] = Math.Max(draft.Lower[k], design[k] + Math.Min(down / rate, up / rate));
                continue;
            }
            for (var k = block.Link.Starts[row]; k < block.Link.Starts[row + 1]; k++)
                draft.AddTerm(block.Linking[block.Link.Columns[k]], block.Link.Values[k]);
            draft.EndRow(shift + down, shift + up);
        }
    }

    /// <summary>The design as it was, if the solver finds no smaller.</summary>
    public double[] Remove(ISolverBackend solver, Limits limits)
    {
        using var session = solver.Load(draft.Build());
        var result = session.Solve(new(), limits);
        return result.Status == SolveStatus.Optimal ? [.. result.Values] : design;
    }

    // Each variable counts by the share of it that goes.
    private static LinearModel Shrinkable(LinearModel own, ImmutableArray<int> integers, double[] design) =>
        own.With(
            costs: [.. design.Select(size => 1 / Math.Max(1, Math.Abs(size)))],
            lower:
            [
                .. design.Select(
                    (size, k) =>
                        own.Costs[k] == 0 && !integers.Contains(k) && double.IsFinite(own.Lower[k])
                            ? own.Lower[k]
                            : size
                ),
            ],
            upper: [.. design]
        );
}
