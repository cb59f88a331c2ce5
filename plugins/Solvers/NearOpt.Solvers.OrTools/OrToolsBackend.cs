namespace NearOpt.Solvers.OrTools;

/// <summary>One solver behind OR-Tools' linear solver interface, by the name that OR-Tools gives it.</summary>
internal abstract class OrToolsBackend : ISolverBackend
{
    private readonly string id;

    protected OrToolsBackend(string id, OrToolsOptions options)
    {
        this.id = id;
        Options = options;
        using var probe = SolverFactory.Create(id, options.Options);
        Capabilities = probe.IsMip() ? SolverCapabilities.Integers : SolverCapabilities.Duals;
    }

    public SolverCapabilities Capabilities { get; }

    protected OrToolsOptions Options { get; }

    public virtual ISolverSession Load(LinearModel model)
    {
        if (model.HasIntegers && !Capabilities.HasFlag(SolverCapabilities.Integers))
        {
            throw new InputException(
                $"{id} solves only LPs, and the model has integer variables. "
                    + "Choose another solver, or set \"relax\": true."
            );
        }
        return new OrToolsSession(SolverFactory.Create(id, Options.Options), id, model, Options.MipGap);
    }
}
