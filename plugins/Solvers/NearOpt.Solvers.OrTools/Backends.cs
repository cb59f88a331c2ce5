namespace NearOpt.Solvers.OrTools;

[Solver("glop", "Google's simplex solver, through OR-Tools. LP only.")]
internal sealed class GlopBackend(OrToolsOptions options) : OrToolsBackend("GLOP", options);

[Solver("clp", "COIN-OR's simplex solver, through OR-Tools. LP only.")]
internal sealed class ClpBackend(OrToolsOptions options) : OrToolsBackend("CLP", options);

[Solver("cbc", "COIN-OR's branch-and-cut solver, through OR-Tools.")]
internal sealed class CbcBackend(OrToolsOptions options) : OrToolsBackend("CBC", options);

[Solver("scip", "The SCIP solver, through OR-Tools.")]
internal sealed class ScipBackend(OrToolsOptions options) : OrToolsBackend("SCIP", options);

[Solver(
    "ortools",
    "Any other solver of OR-Tools, chosen by an alias and untested. Under this name, SCIP.",
    Aliases = "gurobi gurobi_lp cplex cplex_lp xpress xpress_lp glpk glpk_lp pdlp sat cp_sat bop"
)]
internal sealed class PassThroughBackend(OrToolsOptions options, PluginContext context)
    : OrToolsBackend(context.Name is "ortools" or "" ? "SCIP" : context.Name.ToUpperInvariant(), options);
