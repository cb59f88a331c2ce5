namespace NearOpt;

/// <summary>
/// Something the user supplied is wrong. The message is shown as it is, so it says what is wrong, where, and what to
/// do. A plugin throws it to refuse its options.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>Reports bad input.</summary>
    public InputException(string message)
        : base(message) { }

    /// <summary>Reports bad input that showed as another failure.</summary>
    public InputException(string message, Exception cause)
        : base(message, cause) { }

    /// <summary>
    /// A sentence to append to a message, with a leading space, that offers the closest valid name. Empty when there is
    /// none.
    /// </summary>
    public static string Suggest(string wrong, IEnumerable<string> valid) => Names.Hint(wrong, valid);
}
