namespace NearOpt;

/// <summary>
/// A plugin, a solver included, failed or broke its contract. The message names it. Results so far are kept.
/// </summary>
public sealed class PluginException : Exception
{
    internal PluginException(string message, Exception? cause = null)
        : base(message, cause) { }
}
