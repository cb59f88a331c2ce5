using Microsoft.Extensions.Logging;

namespace NearOpt.Solvers.OrTools;

[Solver(
    "ortools",
    "Any other solver of OR-Tools, chosen by an alias and untested. Under this name, SCIP.",
    Aliases = "gurobi gurobi_lp cplex cplex_lp xpress xpress_lp glpk glpk_lp pdlp sat cp_sat bop"
)]
internal sealed class PassThroughBackend(OrToolsOptions options, PluginContext context)
    : OrToolsBackend(context.Name is "ortools" or "" ? "SCIP" : context.Name.ToUpperInvariant(), options)
{
    // CP-SAT's mip_max_bound, to which it cuts every variable's bounds without a word.
    private const double LargestBound = 1e7;

    private volatile bool hasAcceptedModel;

    private bool TakesOnlyIntegers => context.Name.ToUpperInvariant() is "SAT" or "CP_SAT" or "BOP";

    /// <summary>
    /// A solver for integers would take continuous variables for whole ones, so such a model of the user's is refused.
    /// That is the first one loaded, and its variables have names. The models that the host derives from it may relax
    /// variables or add nameless ones, and SCIP stands in for those.
    /// </summary>
    public override ISolverSession Load(LinearModel model)
    {
        if (!TakesOnlyIntegers)
            return base.Load(model);
        var variables = Enumerable.Range(0, model.VariableCount);
        var continuous = variables.Where(j => !IsWhole(model, j)).Select(j => model.VariableNames[j]).ToList();
        if (!hasAcceptedModel && continuous.Find(name => name.Length > 0) is { } named)
        {
            throw new InputException(
                $"The solver '{context.Name}' takes only integer variables, and '{named}' is continuous. "
                    + "Choose another solver, such as highs."
            );
        }
        hasAcceptedModel = true;
        if (continuous.Count == 0 && model.Lower.Concat(model.Upper).All(bound => Math.Abs(bound) <= LargestBound))
            return base.Load(model);
        context.Logger.LogWarning(
            "The solver '{Name}' takes only integer variables with bounds within 1e7, "
                + "so SCIP solves those of this run's problems that have others.",
            context.Name
        );
        return new ScipBackend(new() { MipGap = Options.MipGap }).Load(model);
    }

    private static bool IsWhole(LinearModel model, int j) =>
        model.IsInteger[j] || (model.Lower[j] == model.Upper[j] && double.IsInteger(model.Lower[j]));
}
