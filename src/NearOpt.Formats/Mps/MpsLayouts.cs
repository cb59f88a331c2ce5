namespace NearOpt.Formats;

/// <summary>
/// Reads an MPS file as free and, if that fails, as fixed. Nothing in the file declares its layout, and the first line
/// that only the fixed one explains may be the last.
/// </summary>
internal static class MpsLayouts
{
    public static (ParsedModel Model, string Format) Read(TextSource source)
    {
        var free = source.Read(lines => Try(lines, isFixed: false));
        if (free.Model is not null)
            return (free.Model, "free MPS");
        var byColumn = source.Read(lines => Try(lines, isFixed: true));
        if (byColumn.Model is not null)
            return (byColumn.Model, "fixed MPS");

        // The layout that got further is the one that was meant.
        throw byColumn.LastLine > free.LastLine ? byColumn.Error! : free.Error!;
    }

    private static Attempt Try(LineReader lines, bool isFixed)
    {
        try
        {
            return new(MpsReader.Read(lines, isFixed), Error: null, lines.Number);
        }
        catch (InputException error)
        {
            return new(Model: null, error, lines.Number);
        }
    }

    private sealed record Attempt(ParsedModel? Model, InputException? Error, long LastLine);
}
