namespace NearOpt.Infrastructure;

/// <summary>Makes the exceptions that NearOpt's own projects may throw, and a plugin may not.</summary>
public static class Refusals
{
    /// <summary>The message is shown as it is.</summary>
    public static NoOptimumException NoOptimum(string message) => new(message);
}
