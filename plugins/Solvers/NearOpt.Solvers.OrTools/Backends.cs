namespace NearOpt.Solvers.OrTools;

[Solver("glop", "Google's simplex solver, through OR-Tools. LP only.")]
internal sealed class GlopBackend(OrToolsOptions options) : OrToolsBackend("GLOP", options);

[Solver("clp", "COIN-OR's simplex solver, through OR-Tools. LP only.")]
internal sealed class ClpBackend(OrToolsOptions options) : OrToolsBackend("CLP", options);

[Solver("cbc", "COIN-OR's branch-and-cut solver, through OR-Tools.")]
internal sealed class CbcBackend(OrToolsOptions options) : OrToolsBackend("CBC", options);

[Solver("scip", "The SCIP solver, through OR-Tools.")]
internal sealed class ScipBackend(OrToolsOptions options) : OrToolsBackend("SCIP", options);
