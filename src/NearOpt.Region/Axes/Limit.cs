namespace NearOpt.Infrastructure;

/// <summary>An <see cref="AxisLimit"/> on one unscaled axis.</summary>
/// <param name="Axis">The axis's position.</param>
/// <param name="Min">The least value allowed.</param>
/// <param name="Max">The greatest value allowed.</param>
public readonly record struct Limit(int Axis, double Min, double Max);
