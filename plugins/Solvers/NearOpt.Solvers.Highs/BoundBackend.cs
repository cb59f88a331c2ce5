namespace NearOpt.Solvers.Highs;

/// <summary>The build of HiGHS that this copy of <see cref="Native"/> is bound to.</summary>
internal sealed class BoundBackend : ISolverBackend
{
    private readonly IReadOnlyDictionary<string, string> options;

    public BoundBackend(IReadOnlyDictionary<string, string> options)
    {
        this.options = options;

        // Refuses a wrong option before the long work starts.
        using var probe = Native.Create();
        _ = new HighsSettings(probe, options);
    }

    public SolverCapabilities Capabilities =>
        SolverCapabilities.Integers
        | SolverCapabilities.Duals
        | SolverCapabilities.Rays
        | SolverCapabilities.Basis
        | SolverCapabilities.Iterations;

    public ISolverSession Load(LinearModel model) => new HighsSession(model, options);
}
