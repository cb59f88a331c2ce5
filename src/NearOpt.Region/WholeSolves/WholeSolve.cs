namespace NearOpt.Region;

/// <summary>One way to solve the whole model for a search.</summary>
/// <param name="Request">With an iteration limit, another attempt follows if this one does not finish.</param>
/// <param name="PricedIterations">
/// If given, a <see cref="PricedStart"/> comes first, whose priced solve may take this many.
/// </param>
internal readonly record struct WholeSolve(SolveRequest Request, long? PricedIterations = null)
{
    public bool IsPriced => PricedIterations is not null;
}
