using System.Numerics.Tensors;

namespace NearOpt.Infrastructure;

/// <summary>
/// A model's objective, and its form for a solver: minimised, without the constant, with costs of a workable size.
/// </summary>
public sealed class Objective
{
    /// <summary>What a sum of millions of terms can lose to rounding, as a share of its size.</summary>
    internal const double Rounding = 1e-9;

    private readonly LinearModel model;
    private readonly double factor;

    public Objective(LinearModel model)
    {
        this.model = model;
        double[] sizes = [.. model.Costs.Where(cost => cost != 0).Select(Math.Abs).Order()];
        Unit = sizes.Length > 0 ? sizes[sizes.Length / 2] : 1;

        // A power of two changes no digit. Solvers' tolerances are absolute, so costs of 1e-10 would pass for zero.
        factor = Math.ScaleB(Sign(model), -Math.ILogB(Unit));
        SolverCosts = [.. model.Costs.Select(cost => cost * factor)];
    }

    /// <summary>The median size of the costs that are not zero.</summary>
    public double Unit { get; }

    public ImmutableArray<double> SolverCosts { get; }

    /// <summary>1 when minimising and -1 when maximising.</summary>
    public static double Sign(LinearModel model) => model.Sense == ObjectiveSense.Maximize ? -1 : 1;

    public double ValueOf(ReadOnlySpan<double> values)
    {
        // Summed in order, so that the result does not depend on the processor's vector width.
        var sum = 0.0;
        for (var j = 0; j < values.Length; j++)
            sum += model.Costs[j] * values[j];
        return sum + model.Constant;
    }

    /// <summary>The size against which an error in the value counts: the largest term, and at least the unit.</summary>
    public double SizeOf(ReadOnlySpan<double> values)
    {
        var size = Unit;
        for (var j = 0; j < values.Length; j++)
            size = Math.Max(size, Math.Abs(model.Costs[j] * values[j]));
        return size;
    }

    /// <summary>Two values of a solution that differ by less than this are the same.</summary>
    public double NoiseAt(ReadOnlySpan<double> values) => Rounding * SizeOf(values);

    public double SolverValueOf(ReadOnlySpan<double> values) => TensorPrimitives.Dot(SolverCosts.AsSpan(), values);

    public double ToSolver(double value) => (value - model.Constant) * factor;

    public double FromSolver(double value) => value / factor + model.Constant;
}
