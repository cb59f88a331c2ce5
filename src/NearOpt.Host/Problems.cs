namespace NearOpt.Host;

/// <summary>Collects what is wrong with the input, so that the user sees all of it at once.</summary>
internal sealed class Problems(string? source = null)
{
    private readonly List<string> messages = [];

    public void Add(string message) => messages.Add(message);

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

    public void ThrowIfAny()
    {
        if (messages.Count > 0)
            throw new InputException(
                string.Join(
                    Environment.NewLine,
                    messages.Distinct().Select(message => source is null ? message : $"{source}: {message}")
                )
            );
    }
}
