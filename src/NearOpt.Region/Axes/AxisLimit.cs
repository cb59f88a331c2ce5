namespace NearOpt;

/// <summary>Bounds on axes that bind the searches, not the optimum.</summary>
/// <param name="Axis">An axis name, or a pattern with <c>*</c> and <c>?</c> for each matching axis.</param>
/// <param name="Min">The least value allowed.</param>
/// <param name="Max">The greatest value allowed.</param>
public sealed record AxisLimit(string Axis, double Min = double.NegativeInfinity, double Max = double.PositiveInfinity);
