using System.Text;

namespace NearOpt.Formats;

/// <summary>Tells from a file's first bytes what it holds.</summary>
internal static class Encodings
{
    /// <summary>How many bytes the methods here want to see.</summary>
    public const int HeadLength = 512;

    private const int TarMarkOffset = 257;

    /// <summary>
    /// The encoding that a byte-order mark or the zero bytes of UTF-16 show; without such a sign, UTF-8 with the given
    /// fallback.
    /// </summary>
    public static Encoding Detect(ReadOnlySpan<byte> head, DecoderFallback fallback) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, fallback),
        };

    /// <summary>The name of the archive format, for those that are not read.</summary>
    public static string? Archive(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0x50, 0x4B, 3, 4, ..] => "zip",
            [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..] => "bzip2",
            [0xFD, 0x37, 0x7A, 0x58, ..] => "xz",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "zstd",
            [0x37, 0x7A, 0xBC, 0xAF, ..] => "7z",
            [0x1F, 0x8B, ..] => "twice-packed gzip",
            _ => IsTar(head) ? "tar" : null,
        };

    private static bool IsTar(ReadOnlySpan<byte> head) =>
        head.Length > TarMarkOffset && head[TarMarkOffset..].StartsWith("ustar"u8) && head.Contains((byte)0);
}
