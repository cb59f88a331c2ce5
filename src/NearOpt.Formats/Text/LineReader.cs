namespace NearOpt.Formats;

/// <summary>
/// Yields a text line by line without allocating, and words errors with their place. Lines end in LF, CRLF or CR.
/// </summary>
internal sealed class LineReader(TextReader text, string path, Limits limits, CancellationToken cancellation)
{
    private char[] buffer = new char[1 << 14];
    private int start,
        length,
        next,
        filled;
    private long total;
    private bool afterReturn;

    public string Path => path;

    /// <summary>The current line's number, from 1. At the end of the text it stays at the last line.</summary>
    public long Number { get; private set; }

    /// <summary>The current line without its ending. Valid until the next <see cref="MoveNext"/>.</summary>
    public ReadOnlySpan<char> Line => buffer.AsSpan(start, length);

    public bool MoveNext()
    {
        if (afterReturn && (next < filled || Fill()) && buffer[next] == '\n')
            next++;
        var searched = 0;
        int found;
        while ((found = buffer.AsSpan(next + searched, filled - next - searched).IndexOfAny('\n', '\r', '\0')) < 0)
        {
            searched = filled - next;
            if (searched > limits.LineLength || !Fill())
                break;
        }
        (start, length) = (next, searched + Math.Max(found, 0));
        if (found < 0 && length == 0)
            return afterReturn = false;
        Number++;
        if (length > limits.LineLength)
            throw Error(
                FormattableString.Invariant(
                    $"the line is longer than the limit of {limits.LineLength:N0} characters. Break it into several."
                )
            );
        if (found >= 0 && buffer[start + length] == '\0')
            throw Error("the line holds a zero byte, so the file is damaged or is not text. Write or copy it again.");
        afterReturn = found >= 0 && buffer[start + length] == '\r';
        next = start + length + (found < 0 ? 0 : 1);
        return true;
    }

    /// <summary>An error at the current line. The message gives the cause, then the remedy.</summary>
    public InputException Error(string message) => Error(Number, message);

    public InputException Error(long line, string message) => new(At(line, message));

    public string At(long line, string message) => $"{path}, line {Math.Max(line, 1)}: {message}";

    private bool Fill()
    {
        cancellation.ThrowIfCancellationRequested();
        if (next > 0)
        {
            buffer.AsSpan(next..filled).CopyTo(buffer);
            (filled, next) = (filled - next, 0);
        }
        if (filled == buffer.Length)
            Array.Resize(ref buffer, (int)Math.Min(2L * filled, limits.LineLength + 1L));
        var count = text.Read(buffer.AsSpan(filled));
        (filled, total) = (filled + count, total + count);
        if (total > limits.Size)
            throw Error(
                FormattableString.Invariant(
                    $"the file unpacks to more than {limits.Size:N0} characters, the limit for a file of its size. If it is the right file, unpack it first."
                )
            );
        return count > 0;
    }
}
