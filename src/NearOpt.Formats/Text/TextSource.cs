using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace NearOpt.Formats;

/// <summary>An open file, unpacked and decoded, that can be read from its start any number of times.</summary>
internal sealed class TextSource
{
    // Small enough to keep the buffers off the large object heap, which matters when many solutions are read.
    private const int BufferSize = 1 << 14;
    private readonly FileStream file;
    private readonly Limits limits;
    private readonly CancellationToken cancellation;
    private readonly bool isPacked;
    private readonly Encoding encoding;
    private readonly Windows1252Fallback fallback = new();

    private TextSource(FileStream file, string path, Limits limits, CancellationToken cancellation)
    {
        this.file = file;
        this.limits = limits;
        this.cancellation = cancellation;
        Path = path;
        CheckFile();
        isPacked = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        encoding = DetectEncoding();
    }

    public string Path { get; }

    /// <summary>Whether some of what was read was not valid UTF-8, so that its code page is a guess.</summary>
    public bool IsGuessed => fallback.WasUsed;

    /// <summary>
    /// Opens a file for the duration of <paramref name="use"/>, and turns every failure to read it into an
    /// <see cref="InputException"/>.
    /// </summary>
    public static T Open<T>(
        string path,
        Limits limits,
        Func<TextSource, T> use,
        CancellationToken cancellation = default
    )
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
            throw new InputException($"'{path}' is not a file name. Give the path of a file.");
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, BufferSize);
            return use(new(file, path, limits, cancellation));
        }
        catch (Exception e) when (ReadFailures.Explain(e, path) is { } explanation)
        {
            throw new InputException($"{path}: {explanation}", e);
        }
    }

    /// <summary>Runs <paramref name="read"/> from the first line.</summary>
    public T Read<T>(Func<LineReader, T> read)
    {
        using var unpacked = Rewind();
        using var text = new StreamReader(
            unpacked ?? (Stream)file,
            encoding,
            detectEncodingFromByteOrderMarks: false,
            BufferSize,
            leaveOpen: true
        );
        var textLimits = isPacked ? limits with { Size = limits.Unpacked(file.Length) } : limits;
        return read(new(text, Path, textLimits, cancellation));
    }

    /// <summary>The lower-case hex digest of the bytes as stored.</summary>
    public string Sha256()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[BufferSize];
        file.Position = 0;
        for (var count = file.Read(buffer); count > 0; count = file.Read(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
            hash.AppendData(buffer, 0, count);
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Returns to the start. The result is the stream to read in place of the file, if it is packed.</summary>
    private GZipStream? Rewind()
    {
        file.Position = 0;
        return isPacked ? new GZipStream(new GzipInput(file), CompressionMode.Decompress) : null;
    }

    private void CheckFile()
    {
        if (!file.CanSeek)
            throw Error("this is a pipe or a device, which cannot be read twice. Save its content to a file.");
        if (file.Length > limits.Size)
        {
            var excess = Invariant.Text($"{file.Length:N0} bytes, above the limit of {limits.Size:N0}");
            throw Error($"the file has {excess}. Check that it is the right file.");
        }
    }

    private Encoding DetectEncoding()
    {
        using var unpacked = Rewind();
        var buffer = new byte[Encodings.HeadLength];
        var length = (unpacked ?? (Stream)file).ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var head = buffer.AsSpan(0, length);
        if (Encodings.Archive(head) is { } archive)
            throw Error($"this is a {archive} archive. Unpack it first; only plain and gzipped files are read.");
        return Encodings.Detect(head, fallback);
    }

    private InputException Error(string message) => new($"{Path}: {message}");
}
