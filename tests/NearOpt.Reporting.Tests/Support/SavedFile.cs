using System.Text;

namespace NearOpt.Reporting.Tests;

/// <summary>What a page gave the browser to download.</summary>
internal sealed record SavedFile(string Name, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes).TrimStart('\uFEFF');

    public string[] Lines => Text.Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
}
