using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Google.OrTools.LinearSolver;

namespace NearOpt.Solvers.OrTools;

internal sealed class OrToolsOptions
{
    [Range(0, 1.0), Description("The relative gap at which a MILP counts as solved.")]
    public double MipGap { get; init; } = 1e-4;

    [Description("The solver's own parameters by name. CLP and CBC take none.")]
    public Dictionary<string, string> Options { get; init; } = [];
}

internal abstract class OrToolsBackend : ISolverBackend
{
    private readonly string id;
    private readonly OrToolsOptions options;

    protected OrToolsBackend(string id, OrToolsOptions options)
    {
        (this.id, this.options) = (id, options);
        using var probe = Create();
        Capabilities = probe.IsMip() ? SolverCapabilities.Integers : SolverCapabilities.Duals;
    }

    public SolverCapabilities Capabilities { get; }

    public ISolverSession Load(LinearModel model) =>
        model.HasIntegers && !Capabilities.HasFlag(SolverCapabilities.Integers)
            ? throw new InputException(
                $"{id} solves only LPs, and the model has integer variables. Choose another solver, or set \"relax\": true."
            )
            : new OrToolsSession(Create(), id, model, options.MipGap);

    private Solver Create()
    {
        var solver = Solver.CreateSolver(id)
            ?? throw new InputException(
                $"OR-Tools cannot start {id}. A commercial solver must be installed and licensed; otherwise choose another solver."
            );
        solver.SuppressOutput();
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
        if (
            lines.Count > 0
            && (id is "CLP" or "CBC" || !solver.SetSolverSpecificParametersAsString(string.Join('\n', lines)))
        )
        {
            solver.Dispose();
            throw new InputException(
                $"{id} refuses the options {string.Join(", ", options.Options.Keys)}. Check them against its manual; CLP and CBC take none."
            );
        }
        return solver;
    }
}
