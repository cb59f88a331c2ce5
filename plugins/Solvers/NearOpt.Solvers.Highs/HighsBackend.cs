using System.ComponentModel;

namespace NearOpt.Solvers.Highs;

internal sealed class HighsOptions
{
    [Description("HiGHS's own options by name, such as mip_rel_gap.")]
    public Dictionary<string, string> Options { get; init; } = [];

    [Description("The shared library of another build of HiGHS, such as /opt/highs/lib/libhighs.so.")]
    public string? Library { get; init; }
}

[Solver("highs", "HiGHS, called directly and kept loaded between searches.")]
internal sealed class HighsBackend(HighsOptions options) : ISolverBackend
{
    private readonly ISolverBackend build = options.Library is { } path
        ? OtherBuild.Open(path).CreateBackend(options.Options)
        : new BoundBackend(options.Options);

    public SolverCapabilities Capabilities => build.Capabilities;

    public ISolverSession Load(LinearModel model) => build.Load(model);
}
