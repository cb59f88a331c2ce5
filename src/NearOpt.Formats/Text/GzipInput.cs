namespace NearOpt.Formats;

/// <summary>
/// Feeds a <c>GZipStream</c>, which by itself takes a file that was cut short for a whole one. One spare byte follows
/// the file: after a whole archive the unpacker stops at that byte, and within an unfinished one it asks for more.
/// </summary>
internal sealed class GzipInput(Stream file) : Stream
{
    private bool spareGiven;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = file.Read(buffer, offset, count);
        if (read > 0 || count == 0)
            return read;
        if (spareGiven)
            throw new InvalidDataException("The gzip data ends early.");
        spareGiven = true;
        buffer[offset] = 0;
        return 1;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
