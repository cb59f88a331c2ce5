namespace NearOpt.Studies;

/// <summary>How far a cost in one scenario is beyond that scenario's optimum.</summary>
/// <param name="Optimum">The scenario's own. It is zero only if the regret is absolute.</param>
/// <param name="Sense">The scenario's own.</param>
/// <param name="IsAbsolute">It is in the objective's units, and not a share of the optimum.</param>
internal readonly record struct Regret(double Optimum, ObjectiveSense Sense, bool IsAbsolute)
{
    /// <summary>The extra cost that makes a regret of 1.</summary>
    public double Unit => IsAbsolute ? 1 : Math.Abs(Optimum);

    /// <summary>Null stands for a design that is infeasible there, whose regret has no end.</summary>
    public double Of(double? objective) =>
        objective is { } value
            ? (Sense == ObjectiveSense.Maximize ? Optimum - value : value - Optimum) / Unit
            : double.PositiveInfinity;
}
