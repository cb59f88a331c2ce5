namespace NearOpt;

/// <summary>The term <c>Coefficient·x[First]·x[Second]</c> of an objective. No factor of ½ is implied.</summary>
/// <param name="First">A variable's position.</param>
/// <param name="Second">The same position for a square, and otherwise a later one.</param>
/// <param name="Coefficient">The whole coefficient of the product.</param>
public readonly record struct QuadraticTerm(int First, int Second, double Coefficient);
