namespace NearOpt.Infrastructure;

/// <summary>
/// How far the region reaches along one direction of an audit. Both ends are proven bounds on the weighted sum, and an
/// infinity where the solver proved none.
/// </summary>
/// <param name="Weights">Of the unscaled axes.</param>
/// <param name="Least">No plan has a smaller sum.</param>
/// <param name="Most">No plan has a greater sum.</param>
/// <param name="WidthReached">
/// Between two verified plans. A MIP gap or a limit on the solve leaves it below the width between the bounds.
/// </param>
public sealed record AuditedDirection(ImmutableArray<double> Weights, double Least, double Most, double WidthReached);
