namespace NearOpt.Infrastructure;

/// <summary>Something that a method has asked to be kept: its state, or a measure.</summary>
public sealed record MethodNote
{
    /// <inheritdoc cref="MethodContext.State"/>
    public string? State { get; init; }

    /// <summary>Null for none.</summary>
    public MethodMeasure? Measure { get; init; }
}

/// <summary>What <see cref="MethodContext.Publish"/> was given.</summary>
public sealed record MethodMeasure(string Name, double Value, string Description);
