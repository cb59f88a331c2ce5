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
    private readonly string path;
    private readonly Limits limits;
    private readonly CancellationToken cancellation;
    private readonly bool packed;
    private readonly Encoding encoding;
    private readonly Windows1252Fallback fallback = new();

    private TextSource(FileStream file, string path, Limits limits, CancellationToken cancellation)
    {
        (this.file, this.path, this.limits, this.cancellation) = (file, path, limits, cancellation);
        if (!file.CanSeek)
            throw new InputException(
                $"{path}: this is a pipe or a device, which cannot be read twice. Save its content to a file."
            );
        if (file.Length > limits.Size)
            throw new InputException(
                FormattableString.Invariant(
                    $"{path}: the file has {file.Length:N0} bytes, above the limit of {limits.Size:N0}. Check that it is the right file."
                )
            );
        packed = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        var head = new byte[Encodings.HeadLength].AsSpan();
        using (var bytes = Rewind())
            head = head[..(bytes ?? (Stream)file).ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        if (Encodings.Archive(head) is { } archive)
            throw new InputException(
                $"{path}: this is a {archive} archive. Unpack it first; only plain and gzipped files are read."
            );
        encoding = Encodings.Detect(head, fallback);
    }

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
        catch (Exception e) when (Explain(e, path) is { } explanation)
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
        return read(
            new(text, path, packed ? limits with { Size = limits.Unpacked(file.Length) } : limits, cancellation)
        );
    }

    /// <summary>The lower-case hex digest of the bytes as stored.</summary>
    public string Sha256()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[BufferSize];
        file.Position = 0;
        while (file.Read(buffer) is > 0 and var count)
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
        return packed ? new GZipStream(new GzipInput(file), CompressionMode.Decompress) : null;
    }

    private static string? Explain(Exception failure, string path) =>
        failure switch
        {
            IOException or UnauthorizedAccessException when Directory.Exists(path) =>
                "this is a folder. Give the path of a file in it.",
            FileNotFoundException or DirectoryNotFoundException =>
                $"the file does not exist. Check the path{(Path.IsPathFullyQualified(path) ? "" : $"; it stands for {Path.GetFullPath(path)}")}.",
            UnauthorizedAccessException =>
                "there is no permission to read the file. Change its permissions, or use a copy.",
            OutOfMemoryException => "the content does not fit in memory. Use a machine with more, or a smaller model.",
            InvalidDataException => "the gzip data is damaged or truncated. Copy or pack the file again.",
            IOException =>
                $"the file cannot be read. {failure.Message} Check the path and the disk, and close any program that is writing it.",
            _ => null,
        };
}
