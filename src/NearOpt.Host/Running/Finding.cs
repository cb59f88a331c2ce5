namespace NearOpt.Infrastructure;

/// <summary>A piece of finished work that is neither a search nor an end of a range. One property is set.</summary>
public sealed record Finding
{
    /// <summary>A whole curve.</summary>
    public CostCurve? Curve { get; init; }

    /// <summary>A whole front.</summary>
    public Front? Front { get; init; }

    /// <summary>What the method wants kept.</summary>
    public MethodNote? Note { get; init; }
}
