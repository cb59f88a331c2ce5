using System.ComponentModel;

namespace NearOpt.Solvers.Highs;

internal sealed class HighsOptions
{
    [Description("HiGHS's own options by name, such as mip_rel_gap.")]
    public Dictionary<string, string> Options { get; init; } = [];
}

[Solver("highs", "HiGHS, called directly and kept loaded between searches.")]
internal sealed class HighsBackend : ISolverBackend
{
    private readonly HighsOptions options;

    public HighsBackend(HighsOptions options)
    {
        this.options = options;

        // Refuses a wrong option before the long work starts.
        using var probe = Native.Create();
        _ = new HighsSettings(probe, options.Options);
    }

    public SolverCapabilities Capabilities =>
        SolverCapabilities.Integers
        | SolverCapabilities.Duals
        | SolverCapabilities.Rays
        | SolverCapabilities.Basis
        | SolverCapabilities.Iterations;

    public ISolverSession Load(LinearModel model) => new HighsSession(model, options.Options);
}
