namespace NearOpt;

/// <summary>
/// A variable that is either zero or within an interval that leaves zero out. If it must also be whole, it is
/// semi-integer. The model's own bounds for it span both zero and the interval.
/// </summary>
/// <param name="Variable">The variable's position.</param>
/// <param name="Lower">The interval's lower end, which is infinite only if the interval is below zero.</param>
/// <param name="Upper">The interval's upper end, which is infinite only if the interval is above zero.</param>
public readonly record struct SemiContinuousVariable(int Variable, double Lower, double Upper);
