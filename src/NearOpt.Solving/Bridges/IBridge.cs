namespace NearOpt.Solving;

/// <summary>
/// One rewriting of something that a solver cannot take. Making it adds helper variables and rows to a draft, after the
/// model's own.
/// </summary>
internal interface IBridge
{
    /// <summary>Sets its helper variables to suit the values that the model's own variables have.</summary>
    void Complete(Span<double> values);
}
