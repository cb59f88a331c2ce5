namespace NearOpt;

/// <summary>The model is infeasible or unbounded, so it has no optimum to stay near.</summary>
public sealed class NoOptimumException : Exception
{
    internal NoOptimumException(string message)
        : base(message) { }
}
