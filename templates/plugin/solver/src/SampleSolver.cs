using NearOpt;

namespace Sample;

[Solver("plugin-name", "GLOP through OR-Tools, as a pattern for another solver's API.")]
public sealed class SampleSolver : ISolverBackend
{
    // Declare a capability only once the session provides it. The contract tests check it both ways.
    public SolverCapabilities Capabilities => SolverCapabilities.None;

    public ISolverSession Load(LinearModel model) =>
        model.HasIntegers
            ? throw new InputException("The solver 'plugin-name' solves only LPs. Set \"relax\": true.")
            : new SampleSession(model);
}
