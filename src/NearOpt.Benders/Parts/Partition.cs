namespace NearOpt.Benders;

/// <summary>How a presolved model's free variables are shared out. No row may hold variables of two blocks.</summary>
/// <param name="Model">The presolved model, then a variable for each allowance.</param>
/// <param name="Design">The master's variables, ascending.</param>
/// <param name="Blocks">Each subproblem's variables, ascending.</param>
internal sealed record Partition(
    LinearModel Model,
    ImmutableArray<int> Design,
    ImmutableArray<ImmutableArray<int>> Blocks
)
{
    /// <summary>How many of the design's variables lie at cuts through a time series, as storage levels do.</summary>
    public int BoundaryCount { get; init; }

    /// <summary>How many rows the allowances share out.</summary>
    public int LinkingRowCount { get; init; }

    /// <summary>They are the design's last variables.</summary>
    public ImmutableArray<Allowance> Allowances { get; init; } = [];
}

/// <summary>
/// A block's part of a row that ties several blocks, such as a cap on emissions. The master shares it out.
/// </summary>
/// <param name="Variables">The block's, in that row.</param>
/// <param name="Coefficients">Theirs.</param>
/// <param name="FairShare">Of the row's bound, by the block's part of its terms.</param>
internal sealed record Allowance(int[] Variables, double[] Coefficients, double FairShare);
