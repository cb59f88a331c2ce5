namespace NearOpt.Infrastructure;

/// <summary>A row of <c>alternatives.csv</c>.</summary>
/// <param name="Id">0 for the optimum.</param>
/// <param name="Objective">The model's own.</param>
/// <param name="Point">The value of each axis.</param>
public sealed record AlternativeRow(int Id, double Objective, ImmutableArray<double> Point);
