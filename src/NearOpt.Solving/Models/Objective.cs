using System.Numerics.Tensors;

namespace NearOpt.Infrastructure;

/// <summary>
/// A model's objective, and its form for a solver: minimised, without constants, with costs of a workable size. The
/// cost of a variable that has only one possible value is a constant.
/// </summary>
public sealed class Objective
{
    private readonly LinearModel model;
    private readonly FixedVariables held;
    private readonly double[] freeCosts;
    private readonly double constant;
    private readonly double factor;

    /// <summary>Takes the model's costs, sense and constant. The solver's form rests on the costs alone.</summary>
    public Objective(LinearModel model)
    {
        this.model = model;
        held = new(model);
        freeCosts = [.. model.Costs.Select((cost, j) => held.Contains(j) ? 0 : cost)];
        constant = model.Constant + model.Costs.Select((cost, j) => held.Contains(j) ? cost * held.Lower(j) : 0).Sum();
        LeastCost = freeCosts.Where(cost => cost != 0).Select(Math.Abs).DefaultIfEmpty(1).Min();
        Unit = CostUnit.Guess(freeCosts);
        factor = CostUnit.FactorFor(model, Unit);
        SolverCosts = [.. freeCosts.Select(cost => cost * factor)];
    }

    private Objective(Objective other, double unit)
    {
        model = other.model;
        held = other.held;
        freeCosts = other.freeCosts;
        constant = other.constant;
        LeastCost = other.LeastCost;
        Unit = unit;
        factor = CostUnit.FactorFor(model, unit);
        SolverCosts = [.. freeCosts.Select(cost => cost * factor)];
    }

    /// <summary>The linear costs in the solver's form.</summary>
    public ImmutableArray<double> SolverCosts { get; }

    /// <summary>The quadratic costs in the solver's form.</summary>
    public ImmutableArray<QuadraticTerm> SolverQuadraticCosts =>
        [.. model.QuadraticCosts.Select(term => term with { Coefficient = term.Coefficient * factor })];

    /// <summary>The cost that a solver sees as about 1.</summary>
    internal double Unit { get; }

    /// <summary>The smallest magnitude of a cost that is not a constant; 1 if there is none.</summary>
    public double LeastCost { get; }

    /// <summary>The model's own objective, its constant included.</summary>
    public double ValueOf(ReadOnlySpan<double> values) =>
        SumInOrder(model.Costs.AsSpan(), values) + QuadraticPartOf(values) + model.Constant;

    /// <summary>What an error in the value counts against: the largest term that is paid, and is no constant.</summary>
    public double SizeOf(ReadOnlySpan<double> values)
    {
        var size = 0.0;
        for (var j = 0; j < values.Length; j++)
            size = Math.Max(size, Math.Abs(freeCosts[j] * values[j]));
        foreach (var (first, second, coefficient) in model.QuadraticCosts)
        {
            if (!held.Contains(first) || !held.Contains(second))
                size = Math.Max(size, Math.Abs(coefficient * values[first] * values[second]));
        }
        return size;
    }

    /// <summary>Two values of a solution that differ by less than this are the same.</summary>
    public double NoiseAt(ReadOnlySpan<double> values) => Tolerances.SumRounding * Math.Max(LeastCost, SizeOf(values));

    /// <summary>Room in a budget that is less than this is none. Large terms that cancel leave far more.</summary>
    public double RoundingAt(ReadOnlySpan<double> values) => Tolerances.Rounding * Math.Max(LeastCost, SizeOf(values));

    /// <summary>1 when minimising and -1 when maximising.</summary>
    public static double Sign(LinearModel model) => model.Sense == ObjectiveSense.Maximize ? -1 : 1;

    /// <summary>The same objective, with a solver's form that suits what a good solution pays.</summary>
    public Objective FittedTo(ReadOnlySpan<double> values)
    {
        var free = values.ToArray().Select((value, j) => held.Contains(j) ? 0 : value);
        var unit = CostUnit.Fit(Unit, freeCosts, [.. free]) ?? LeastCost;
        return unit == Unit ? this : new(this, unit);
    }

    /// <summary>The value without its constants, whose size would cost it digits.</summary>
    public double PaidBy(ReadOnlySpan<double> values) => SumInOrder(freeCosts, values) + QuadraticPartOf(values);

    /// <summary>
    /// <see cref="PaidBy"/>, with whatever leeway the values take counted against them. A penalty of 1e9 on a variable
    /// a hair below zero would otherwise pay for anything.
    /// </summary>
    public double MostPaidBy(ReadOnlySpan<double> values)
    {
        var leeway = 0.0;
        for (var j = 0; j < values.Length; j++)
        {
            var whole = model.IsInteger[j] ? Math.Round(values[j]) : values[j];
            var change = held.Contains(j)
                ? values[j] - held.Lower(j)
                : Math.Max(model.Lower[j], Math.Min(model.Upper[j], whole)) - values[j];
            leeway += Math.Max(0, Sign(model) * model.Costs[j] * change);
        }
        return PaidBy(values) + Sign(model) * leeway;
    }

    /// <summary>A solution's value in the solver's form.</summary>
    public double SolverValueOf(ReadOnlySpan<double> values) =>
        TensorPrimitives.Dot(SolverCosts.AsSpan(), values) + factor * QuadraticPartOf(values);

    /// <summary>An amount without the constants, in the solver's form.</summary>
    public double PaidToSolver(double paid) => paid * factor;

    /// <summary>A value of the model's own objective, in the solver's form.</summary>
    public double ToSolver(double value) => PaidToSolver(value - constant);

    internal double FromSolver(double value) => value / factor + constant;

    // So that the result does not depend on the processor's vector width.
    private static double SumInOrder(ReadOnlySpan<double> costs, ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var j = 0; j < values.Length; j++)
            sum += costs[j] * values[j];
        return sum;
    }

    private double QuadraticPartOf(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var (first, second, coefficient) in model.QuadraticCosts)
            sum += coefficient * values[first] * values[second];
        return sum;
    }
}
