using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.MaxDistance;

internal sealed class MaxDistanceOptions
{
    [Description(
        "The metric of the terms added for alternatives. "
            + "By default the configured metric, or cityblock if there is none."
    )]
    public IDistanceMetric? UpdateMetric { get; init; }

    [Range(1, 10_000)]
    [Description("Random directions searched before the first climb. By default 32, or 6 on a large model or a MILP.")]
    public int? Starts { get; init; }

    [Range(1, 1000)]
    [Description("Climbs per alternative, from the best points seen. By default 8, or 2 on a large model or a MILP.")]
    public int? Climbs { get; init; }

    [Range(1, 1000)]
    [Description("The most searches in one climb. By default 20, 4 or 3, by the size of the model.")]
    public int? Steps { get; init; }

    [Range(0.0, 1.0)]
    [Description(
        "A solution this close to an earlier one, as a share of the way from the optimum to the farthest, "
            + "is taken last."
    )]
    public double Clearance { get; init; } = 0.05;
}
