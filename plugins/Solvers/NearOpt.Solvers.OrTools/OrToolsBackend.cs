using Google.OrTools.LinearSolver;

namespace NearOpt.Solvers.OrTools;

/// <summary>One solver behind OR-Tools' linear solver interface, by the name that OR-Tools gives it.</summary>
internal abstract class OrToolsBackend : ISolverBackend
{
    private readonly string id;
    private readonly OrToolsOptions options;

    protected OrToolsBackend(string id, OrToolsOptions options)
    {
        this.id = id;
        this.options = options;
        using var probe = Create();
        Capabilities = probe.IsMip() ? SolverCapabilities.Integers : SolverCapabilities.Duals;
    }

    public SolverCapabilities Capabilities { get; }

    public ISolverSession Load(LinearModel model)
    {
        if (model.HasIntegers && !Capabilities.HasFlag(SolverCapabilities.Integers))
        {
            throw new InputException(
                $"{id} solves only LPs, and the model has integer variables. "
                    + "Choose another solver, or set \"relax\": true."
            );
        }
        return new OrToolsSession(Create(), id, model, options.MipGap);
    }

    private Solver Create()
    {
        var solver = Solver.CreateSolver(id)
            ?? throw new InputException(
                $"OR-Tools cannot start {id}. "
                    + "A commercial solver must be installed and licensed; otherwise choose another solver."
            );
        solver.SuppressOutput();
        if (TrySetOptions(solver))
            return solver;
        solver.Dispose();
        throw new InputException(
            $"{id} refuses the options {string.Join(", ", options.Options.Keys)}. "
                + "Check them against its manual; CLP and CBC take none."
        );
    }

    private bool TrySetOptions(Solver solver)
    {
        var separator = id switch
        {
            "SCIP" => " = ",
            "GLOP" or "PDLP" or "SAT" or "CP_SAT" or "BOP" => ": ",
            _ => " ",
        };
        var lines = options.Options.Select(option => option.Key + separator + option.Value).ToList();

        // SCIP would otherwise take Ctrl-C for itself.
        if (id == "SCIP")
            lines.Add("misc/catchctrlc = FALSE");
        if (lines.Count == 0)
            return true;
        return id is not ("CLP" or "CBC") && solver.SetSolverSpecificParametersAsString(string.Join('\n', lines));
    }
}
