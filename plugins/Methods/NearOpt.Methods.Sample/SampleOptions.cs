using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.Sample;

internal sealed class SampleOptions
{
    [Range(1, 100_000)]
    [Description("The most searches for the vertices whose hull is sampled. By default 50 per axis, up to 500.")]
    public int? Searches { get; init; }

    [Range(1, 1_000_000)]
    [Description("Steps of the walk between two plans. By default the hull's dimension squared, from 20 to 200.")]
    public int? Steps { get; init; }
}
