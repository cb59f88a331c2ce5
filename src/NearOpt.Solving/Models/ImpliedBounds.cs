namespace NearOpt.Infrastructure;

/// <summary>The bounds that a model's rows imply for its variables, found by propagation. They err outwards.</summary>
public sealed class ImpliedBounds
{
    // Enough to pass from a budget through a few accounting rows to a capacity, and on to its flows.
    private const int MostPasses = 10;

    private readonly double[] lower;
    private readonly double[] upper;
    private bool hasNarrowed = true;

    /// <summary>Propagates the rows and a cap on the cost.</summary>
    /// <param name="model">Is minimised.</param>
    /// <param name="mostCost">Only solutions that cost no more count.</param>
    public ImpliedBounds(LinearModel model, double mostCost)
    {
        lower = [.. model.Lower];
        upper = [.. model.Upper];
        int[] costed = [.. Enumerable.Range(0, model.VariableCount).Where(j => model.Costs[j] != 0)];
        double[] costs = [.. costed.Select(j => model.Costs[j])];
        for (var pass = 0; pass < MostPasses && hasNarrowed; pass++)
        {
            hasNarrowed = false;
            Apply(costed, costs, 1, mostCost);
            for (var i = 0; i < model.RowCount; i++)
            {
                Apply(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i), 1, model.RowUpper[i]);
                Apply(model.Rows.ColumnsOf(i), model.Rows.ValuesOf(i), -1, -model.RowLower[i]);
            }
        }
    }

    /// <summary>The most that a term can be.</summary>
    public double Most(int variable, double coefficient) =>
        coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? upper[variable] : lower[variable]);

    private double Least(int variable, double coefficient) => -Most(variable, -coefficient);

    // The terms, times the sign, sum to at most the cap. So each is at most what the least of the others leaves.
    private void Apply(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double sign, double cap)
    {
        if (double.IsInfinity(cap))
            return;
        var left = cap;
        var endless = 0;
        for (var k = 0; k < variables.Length; k++)
        {
            var least = Least(variables[k], sign * coefficients[k]);
            if (double.IsInfinity(least))
                endless++;
            else
                left -= least - Tolerances.Rounding * Math.Abs(least);
        }
        for (var k = 0; k < variables.Length && endless <= 1; k++)
        {
            var coefficient = sign * coefficients[k];
            var least = Least(variables[k], coefficient);
            if (double.IsInfinity(least))
                Cap(variables[k], coefficient, left);
            else if (endless == 0 && coefficient != 0)
                Cap(variables[k], coefficient, left + least);
        }
    }

    private void Cap(int variable, double coefficient, double cap)
    {
        var widened = cap + Tolerances.Margin * Math.Abs(cap);
        if (!(widened + Tolerances.Margin * Math.Abs(cap) < Most(variable, coefficient)))
            return;
        var bounds = coefficient > 0 ? upper : lower;
        bounds[variable] = Math.Max(widened, Least(variable, coefficient)) / coefficient;
        hasNarrowed |= widened > Least(variable, coefficient);
    }
}
