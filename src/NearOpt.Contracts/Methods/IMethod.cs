namespace NearOpt;

/// <summary>A method that is more than a weight rule. Export it with <see cref="MethodAttribute"/>.</summary>
public interface IMethod
{
    /// <summary>
    /// Yields candidates, lazily. The host records each before it asks for the next, and stops asking when it has
    /// enough or when too many in a row bring nothing new. Searches that are not yielded are recorded as steps. Each
    /// run has its own instance. In a resumed run <see cref="IRegion.Found"/> and <see cref="IRegion.Searches"/> start
    /// with the earlier work.
    /// </summary>
    IEnumerable<SearchResult> Explore(IRegion region, MethodContext context);
}
