using Google.OrTools.LinearSolver;

namespace NearOpt.Solvers.OrTools;

/// <summary>Starts a solver of OR-Tools with the user's options, or says why it cannot.</summary>
internal static class SolverFactory
{
    private const string Gurobi =
        "Install and license a Gurobi of version 13.0 or earlier, and set GUROBI_HOME to its folder.";
    private const string Xpress = "Install and license Xpress, and set XPRESSDIR to its folder.";

    /// <exception cref="InputException">The solver is not available, or refuses the options.</exception>
    public static Solver Create(string id, IReadOnlyDictionary<string, string> options)
    {
        var solver = Start(id);
        solver.SuppressOutput();
        var text = OptionText(id, options);
        if (text.Length == 0 || (id is not ("CLP" or "CBC") && solver.SetSolverSpecificParametersAsString(text)))
            return solver;
        solver.Dispose();
        throw new InputException(
            $"{id} refuses the options {string.Join(", ", options.Keys)}. "
                + "Check them against its manual; CLP and CBC take none."
        );
    }

    /// <summary>The options in the solver's own syntax.</summary>
    public static string OptionText(string id, IReadOnlyDictionary<string, string> options)
    {
        var assignment = id switch
        {
            "SCIP" => " = ",
            "GLOP" or "PDLP" or "SAT" or "CP_SAT" or "BOP" => ": ",
            _ => " ",
        };
        var settings = options.Select(option => option.Key + assignment + option.Value).ToList();

        // SCIP would otherwise take Ctrl-C for itself.
        if (id == "SCIP")
            settings.Add("misc/catchctrlc = FALSE");
        return string.Join(Family(id) == "XPRESS" ? ' ' : '\n', settings);
    }

    private static Solver Start(string id)
    {
        var family = Family(id);
        if (family is "CPLEX" or "GLPK")
        {
            throw new InputException(
                $"NearOpt's build of OR-Tools has no {family}, and installing {family} does not add it. "
                    + "Choose another solver, such as highs."
            );
        }
        if (family == "GUROBI")
            GurobiLibrary.Check(Environment.GetEnvironmentVariable("GUROBI_HOME"));
        return CreateNative(id)
            ?? throw new InputException(
                family switch
                {
                    "GUROBI" => $"OR-Tools cannot start Gurobi. {Gurobi} Or choose another solver.",
                    "XPRESS" => $"OR-Tools cannot start Xpress. {Xpress} Or choose another solver.",
                    _ => $"OR-Tools cannot start {id}. Choose another solver.",
                }
            );
    }

    private static Solver? CreateNative(string id)
    {
        try
        {
            return Solver.CreateSolver(id);
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException missing)
        {
            throw NativeLoadFailure.Explain(missing, OperatingSystem.IsWindows());
        }
    }

    /// <summary>OR-Tools names a solver's LP interface, the one with duals, apart from its MILP interface.</summary>
    private static string Family(string id) => id.EndsWith("_LP", StringComparison.Ordinal) ? id[..^3] : id;
}
