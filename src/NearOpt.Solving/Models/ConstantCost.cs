namespace NearOpt.Infrastructure;

/// <summary>
/// The part of the objective that no solution changes. Some writers have no constant term, and put it in the cost of a
/// fixed variable: PyPSA's <c>objective_constant</c>, Pyomo's <c>ONE_VAR_CONSTANT</c>.
/// </summary>
/// <param name="Total">The constant term plus what the fixed variables cost.</param>
/// <param name="Variables">The fixed variables that add to it, those that add most first.</param>
public sealed record ConstantCost(double Total, ImmutableArray<int> Variables)
{
    /// <summary>A variable may be fixed by its bounds or by rows.</summary>
    public static ConstantCost Of(LinearModel model)
    {
        var held = new FixedVariables(model);
        var costed = Enumerable.Range(0, model.VariableCount).Where(j => held.Contains(j) && CostOf(j) != 0);
        ImmutableArray<int> variables = [.. costed.OrderByDescending(j => Math.Abs(CostOf(j)))];
        return new(model.Constant + variables.Sum(CostOf), variables);

        double CostOf(int variable) => model.Costs[variable] * held.Lower(variable);
    }
}
