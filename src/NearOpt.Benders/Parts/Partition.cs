namespace NearOpt.Benders;

/// <summary>
/// How a presolved model's free variables are shared out. No row may hold variables of two blocks.
/// </summary>
/// <param name="Design">The master's variables, ascending.</param>
/// <param name="Blocks">Each subproblem's variables, ascending.</param>
internal sealed record Partition(ImmutableArray<int> Design, ImmutableArray<ImmutableArray<int>> Blocks);
