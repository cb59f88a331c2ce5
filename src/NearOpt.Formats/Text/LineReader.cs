namespace NearOpt.Formats;

/// <summary>
/// Yields a text line by line without allocating, and words errors with their place. Lines end in LF, CRLF or CR.
/// </summary>
internal sealed class LineReader(TextReader text, string path, Limits limits, CancellationToken cancellation)
{
    private char[] buffer = new char[1 << 14];
    private int lineStart;
    private int lineLength;

    // The buffer holds unread text from 'next' up to 'filled'.
    private int next;
    private int filled;
    private long charactersRead;
    private bool afterReturn;

    /// <summary>The current line's number, from 1. At the end of the text it stays at the last line.</summary>
    public long Number { get; private set; }

    /// <summary>The current line without its ending. Valid until the next <see cref="MoveNext"/>.</summary>
    public ReadOnlySpan<char> Line => buffer.AsSpan(lineStart, lineLength);

    public bool MoveNext()
    {
        if (afterReturn && (next < filled || Fill()) && buffer[next] == '\n')
            next++;
        var ending = FindEnding(out lineLength);
        lineStart = next;
        afterReturn = ending == '\r';
        if (ending is null && lineLength == 0)
            return false;
        Number++;
        if (lineLength > limits.LineLength)
            throw LineTooLong();
        if (ending == '\0')
            throw Error("the line holds a zero byte, so the file is damaged or is not text. Write or copy it again.");
        next += ending is null ? lineLength : lineLength + 1;
        return true;
    }

    /// <summary>An error at the current line. The message gives the cause, then the remedy.</summary>
    public InputException Error(string message) => Error(Number, message);

    public InputException Error(long line, string message) => new(At(line, message));

    public string At(long line, string message) => $"{path}, line {Math.Max(line, 1)}: {message}";

    /// <summary>
    /// The character that ends the next line; null when the text ends first, or the line is too long.
    /// </summary>
    private char? FindEnding(out int length)
    {
        length = 0;
        do
        {
            var unsearched = buffer.AsSpan((next + length)..filled);
            var found = unsearched.IndexOfAny('\n', '\r', '\0');
            if (found >= 0)
            {
                length += found;
                return unsearched[found];
            }
            length += unsearched.Length;
        } while (length <= limits.LineLength && Fill());
        return null;
    }

    /// <summary>Moves the unread text to the front and reads more. False at the end of the text.</summary>
    private bool Fill()
    {
        cancellation.ThrowIfCancellationRequested();
        if (next > 0)
        {
            buffer.AsSpan(next..filled).CopyTo(buffer);
            filled -= next;
            next = 0;
        }
        if (filled == buffer.Length)
            Array.Resize(ref buffer, (int)Math.Min(2L * filled, limits.LineLength + 1L));
        var count = text.Read(buffer.AsSpan(filled));
        filled += count;
        charactersRead += count;
        if (charactersRead > limits.Size)
            throw TextTooLong();
        return count > 0;
    }

    private InputException LineTooLong() =>
        Error(
            Invariant.Text(
                $"the line is longer than the limit of {limits.LineLength:N0} characters. Break it into several."
            )
        );

    private InputException TextTooLong() =>
        Error(
            Invariant.Text(
                $"the file unpacks to more than {limits.Size:N0} characters, the limit for a file of its size. "
                    + $"If it is the right file, unpack it first."
            )
        );
}
