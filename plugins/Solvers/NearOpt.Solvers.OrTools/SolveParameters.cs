using Google.OrTools.LinearSolver;
using static Google.OrTools.LinearSolver.MPSolverParameters;

namespace NearOpt.Solvers.OrTools;

/// <summary>Puts a request into OR-Tools' terms. The caller disposes of the result.</summary>
internal static class SolveParameters
{
    public static MPSolverParameters ForMip(SolveRequest request, double mipGap)
    {
        var parameters = Common(request);
        parameters.SetDoubleParam(DoubleParam.RELATIVE_MIP_GAP, mipGap);
        return parameters;
    }

    public static MPSolverParameters ForLp(SolveRequest request, string id)
    {
        var parameters = Common(request);
        if (request.Careful)
            parameters.SetIntegerParam(IntegerParam.PRESOLVE, (int)PresolveValues.PRESOLVE_OFF);
        if (Algorithm(request.Algorithm, id) is { } algorithm)
            parameters.SetIntegerParam(IntegerParam.LP_ALGORITHM, (int)algorithm);
        return parameters;
    }

    private static MPSolverParameters Common(SolveRequest request)
    {
        var parameters = new MPSolverParameters();
        if (request.FromScratch)
            parameters.SetIntegerParam(IntegerParam.INCREMENTALITY, (int)IncrementalityValues.INCREMENTALITY_OFF);
        return parameters;
    }

    // GLOP has no barrier, and would fail if asked for one. CLP's barrier and primal simplex call some unbounded
    // models optimal.
    private static LpAlgorithmValues? Algorithm(LpAlgorithm wanted, string id) =>
        wanted switch
        {
            LpAlgorithm.DualSimplex => LpAlgorithmValues.DUAL,
            LpAlgorithm.PrimalSimplex when id != "CLP" => LpAlgorithmValues.PRIMAL,
            LpAlgorithm.Barrier when id is not ("GLOP" or "CLP") => LpAlgorithmValues.BARRIER,
            _ => null,
        };
}
