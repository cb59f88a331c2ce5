namespace NearOpt.Infrastructure;

/// <summary>Collects what is wrong with the input, so that the user sees all of it at once.</summary>
/// <param name="source">The file that each message is about, if any.</param>
public sealed class Problems(string? source = null)
{
    private readonly List<string> messages = [];

    /// <summary>Notes a problem, with its remedy.</summary>
    public void Add(string message) => messages.Add(source is null ? message : $"{source}: {message}");

    /// <summary>The result, or the fallback once the problem has been noted.</summary>
    public T Try<T>(Func<T> attempt, T fallback)
    {
        try
        {
            return attempt();
        }
        catch (InputException error)
        {
            Add(error.Message);
            return fallback;
        }
    }

    /// <exception cref="InputException">With one line for each problem.</exception>
    public void ThrowIfAny()
    {
        if (messages.Count > 0)
            throw new InputException(string.Join(Environment.NewLine, messages.Distinct()));
    }
}
