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
    private readonly double unit;
    private readonly double factor;

    /// <summary>Takes the model's costs, sense and constant.</summary>
    public Objective(LinearModel model)
    {
        this.model = model;
        double[] sizes = [.. model.Costs.Where(cost => cost != 0).Select(Math.Abs).Order()];
        unit = sizes.Length > 0 ? sizes[sizes.Length / 2] : 1;
        // A power of two changes no digit. Solvers' tolerances are absolute, so costs of 1e-10 would pass for zero.
        factor = Math.ScaleB(Sign(model), -Math.ILogB(unit));
        SolverCosts = [.. model.Costs.Select(cost => cost * factor)];
    }

    internal ImmutableArray<double> SolverCosts { get; }

    /// <summary>The model's own objective, its constant included.</summary>
    public double ValueOf(ReadOnlySpan<double> values)
    {
        // Summed in order, so that the result does not depend on the processor's vector width.
        var sum = 0.0;
        for (var j = 0; j < values.Length; j++)
            sum += model.Costs[j] * values[j];
        return sum + model.Constant;
    }

    /// <summary>What an error in the value counts against: the largest term, and at least the median cost.</summary>
    public double SizeOf(ReadOnlySpan<double> values)
    {
        var size = unit;
        for (var j = 0; j < values.Length; j++)
            size = Math.Max(size, Math.Abs(model.Costs[j] * values[j]));
        return size;
    }

    /// <summary>Two values of a solution that differ by less than this are the same.</summary>
    public double NoiseAt(ReadOnlySpan<double> values) => Rounding * SizeOf(values);

    /// <summary>1 when minimising and -1 when maximising.</summary>
    internal static double Sign(LinearModel model) => model.Sense == ObjectiveSense.Maximize ? -1 : 1;

    internal double SolverValueOf(ReadOnlySpan<double> values) => TensorPrimitives.Dot(SolverCosts.AsSpan(), values);

    internal double ToSolver(double value) => (value - model.Constant) * factor;

    internal double FromSolver(double value) => value / factor + model.Constant;
}
