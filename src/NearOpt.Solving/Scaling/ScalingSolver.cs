namespace NearOpt.Infrastructure;

/// <summary>Shows a solver each badly scaled model in better units. Its user sees the model's own.</summary>
/// <param name="solver">Any.</param>
public sealed class ScalingSolver(ISolverBackend solver) : ISolverBackend
{
    /// <inheritdoc/>
    public SolverCapabilities Capabilities => solver.Capabilities;

    /// <summary>The value of each variable that a solver sees as 1.</summary>
    public static double[] UnitsOf(LinearModel model) =>
        Scaling.IfNeeded(model)?.Units ?? Arrays.Filled(model.VariableCount, 1.0);

    /// <inheritdoc/>
    public ISolverSession Load(LinearModel model) =>
        Scaling.IfNeeded(model) is { } scaling ? new ScaledSession(solver, model, scaling) : solver.Load(model);
}
