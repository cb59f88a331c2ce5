namespace NearOpt.Infrastructure;

/// <summary>What <c>nearopt blend</c> is asked, as the user wrote it.</summary>
/// <param name="Folder">The result folder of one run, in full.</param>
public sealed record BlendQuestion(string Folder)
{
    /// <summary>Conditions such as <c>imports&lt;=5000</c>.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>The axis to make least.</summary>
    public string? Minimize { get; init; }

    /// <summary>The axis to make most.</summary>
    public string? Maximize { get; init; }

    /// <summary>Solves the whole model, in place of mixing the stored plans.</summary>
    public bool IsExact { get; init; }

    /// <summary>Where to write the whole solution; null for nowhere.</summary>
    public string? Out { get; init; }

    /// <summary>Where the model is, if it has moved.</summary>
    public string? Model { get; init; }
}

/// <summary>A verified blend, beside the optimum. Solver noise is 0 in both.</summary>
/// <param name="Axes">Their names, then those of the tracked quantities.</param>
/// <param name="Named">The positions of those that the question names.</param>
/// <param name="Optimum">Solution 0.</param>
/// <param name="Plan">The blend.</param>
/// <param name="Origin">The solutions that it is made of, in words.</param>
/// <param name="IsDiscrete">
/// The model has integers or choices, so that a blend that is not exact is one of the stored solutions.
/// </param>
public sealed record BlendAnswer(
    ImmutableArray<string> Axes,
    IReadOnlySet<int> Named,
    AlternativeRow Optimum,
    AlternativeRow Plan,
    string Origin,
    bool IsDiscrete
);
