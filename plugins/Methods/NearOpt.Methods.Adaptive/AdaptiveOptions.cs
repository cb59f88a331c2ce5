using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.Adaptive;

internal sealed class AdaptiveOptions
{
    [Description(
        "Stop once the share of the region's width that may be missing (missedWidthAtMost) is at most this, "
            + "such as 0.1."
    )]
    public double Until { get; init; }

    [Range(1, 100_000)]
    [Description("Make this many searches first, and keep as alternatives those that cover the region best.")]
    public int? Searches { get; init; }
}
