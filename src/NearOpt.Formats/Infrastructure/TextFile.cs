using System.Text;

namespace NearOpt.Infrastructure;

/// <summary>Small text files, decoded as models are.</summary>
public static class TextFile
{
    /// <summary>The text without a byte-order mark. Every line, the last one too, ends in LF.</summary>
    /// <exception cref="InputException">
    /// The file cannot be read, is not text, or is larger than <paramref name="maxBytes"/>.
    /// </exception>
    public static string ReadAllText(string path, long maxBytes) =>
        TextSource.Open(path, new() { Size = maxBytes }, source => source.Read(Join));

    private static string Join(LineReader lines)
    {
        var text = new StringBuilder();
        while (lines.MoveNext())
            text.Append(lines.Line).Append('\n');
        return text.ToString();
    }
}
