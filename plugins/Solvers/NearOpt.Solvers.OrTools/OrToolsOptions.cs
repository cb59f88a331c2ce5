using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Solvers.OrTools;

internal sealed class OrToolsOptions
{
    [Range(0, 1.0), Description("The relative gap at which a MILP counts as solved.")]
    public double MipGap { get; init; } = 1e-4;

    [Description("The solver's own parameters by name. CLP and CBC take none.")]
    public Dictionary<string, string> Options { get; init; } = [];
}
