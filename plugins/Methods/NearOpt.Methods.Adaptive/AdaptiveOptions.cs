using System.ComponentModel;

namespace NearOpt.Methods.Adaptive;

internal sealed class AdaptiveOptions
{
    [Description(
        "Stop once the share of the region's width that may be missing (missedWidthAtMost) is at most this, "
            + "such as 0.1."
    )]
    public double Until { get; init; }
}
