namespace NearOpt;

/// <summary>The best objective of any plan with each value of an axis, over its range within the budget.</summary>
/// <param name="Axis">Its name.</param>
/// <param name="Points">
/// By rising value. On an LP the straight line between two is within 1% of the room under the budget. On a model with
/// integers nothing is proven between them.
/// </param>
public sealed record CostCurve(string Axis, ImmutableArray<CurvePoint> Points);

/// <summary>A point of a <see cref="CostCurve"/>.</summary>
/// <param name="Value">Of the axis.</param>
/// <param name="Objective">The model's own.</param>
public readonly record struct CurvePoint(double Value, double Objective);
