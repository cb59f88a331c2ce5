using System.Text;

namespace NearOpt.Formats;

/// <summary>
/// Reads as Windows-1252 whatever is not valid UTF-8. That serves a whole file in that code page, in one pass,
/// and also a UTF-8 file that was edited in it, where one name is stored both ways.
/// </summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    private static readonly Encoding CodePage = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public bool WasUsed { get; private set; }

    /// <summary>An invalid UTF-8 sequence has at most three bytes.</summary>
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Replacement(this);

    private sealed class Replacement(Windows1252Fallback owner) : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = CodePage.GetString(bytesUnknown);
            next = 0;
            owner.WasUsed = true;
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            if (next == 0)
                return false;
            next--;
            return true;
        }
    }
}
