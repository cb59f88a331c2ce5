namespace NearOpt.Formats;

/// <summary>The sizes beyond which a file is refused. Only tests lower them.</summary>
internal sealed record Limits
{
    /// <summary>The most characters in a name.</summary>
    public const int NameLength = 4000;

    // Models pack 5 to 50 times, so a far higher ratio gives a wrong file away early.
    private const int PackingRatio = 200;

    public static Limits Default { get; } = new();

    /// <summary>The most bytes in a file, and the most characters once it is unpacked.</summary>
    public long Size { get; init; } = 8_000_000_000;

    /// <summary>The most characters in a line. Some writers put a whole objective on one.</summary>
    public int LineLength { get; init; } = 128_000_000;

    /// <summary>The size up to which a gzip file may unpack, however small it is.</summary>
    public long AlwaysUnpacked { get; init; } = 256_000_000;

    /// <summary>The most characters to which a gzip file of this size may unpack. It does not declare them.</summary>
    public long Unpacked(long storedBytes) => Math.Min(Size, Math.Max(AlwaysUnpacked, PackingRatio * storedBytes));
}
